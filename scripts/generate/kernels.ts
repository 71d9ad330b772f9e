import { readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const folder = new URL("../../src/learning/network/", import.meta.url);
const source = readFileSync(new URL("kernels.as", folder), "utf8");
const options = { enable: ["simd"], optimizeLevel: 3, runtime: "stub", importMemory: true, noAssert: true };
const { error, stderr, binary } = await asc.compileString(source, options);
if (error || !binary) throw new Error(`kernels.as does not compile:\n${stderr}`);
writeFileSync(
  new URL("kernels.generated.ts", folder),
  `export const KERNELS = Uint8Array.from([${binary}]);\n`,
);
