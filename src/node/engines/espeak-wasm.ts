// A program of its own: eSpeak NG's command, run from the WebAssembly build whose URL is the first argument.
// That build is under the GPL, so it is never loaded into Caesura's process.
import { readFileSync, writeFileSync } from "node:fs";

interface Instance {
  FS: { writeFile(name: string, data: Uint8Array): void; readFile(name: string): Uint8Array };
}

type Start = (settings: {
  arguments: string[];
  preRun: ((instance: Instance) => void)[];
}) => Promise<Instance>;

const [url, ...args] = process.argv.slice(2);
const [input, output] = ["-f", "-w"].map((flag) => args[args.indexOf(flag) + 1]);
const start: Start = (await import(url)).default;
// It sees only a file system of its own.
const { FS } = await start({
  arguments: args,
  preRun: [({ FS }) => FS.writeFile(input, readFileSync(input))],
});
writeFileSync(output, FS.readFile(output));
