// Measures speed, memory and size, and prints them as Markdown: `npm run bench -- FOLDER`.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { quantile } from "../src/speech/statistics.js";
import { timeSentences, timeStages } from "./bench/library.js";
import { type Cost, compare, isInstalled, measure } from "./bench/process.js";
import { festivalCommand, hasFestival } from "./festival.js";
import { readSpeechCorpus } from "./prosody/corpus.js";
import { table, withFolder } from "./report.js";

const LEAST_WORDS = 100_000;
const CAESURA = [process.execPath, "dist/cli/main.js", "--quiet", "--format", "json"];
const WINK = [process.execPath, "-e", 'require("wink-nlp")(require("wink-eng-lite-web-model"))'];
const COSTS = ["seconds", "CPU seconds", "peak MiB"];

const paragraphs: string[] = [];
let words = 0;
for (const { text } of readSpeechCorpus("lj/train")) {
  if (words >= LEAST_WORDS) break;
  paragraphs.push(text);
  words += text.split(" ").length;
}
const text = paragraphs.map((paragraph) => `${paragraph}\n\n`).join("");

const whole = (value: number): string => Math.round(value).toLocaleString("en");
const times = (ratio: number): string => `${ratio.toFixed(ratio < 3 ? 2 : 1)} ×`;
const cells = ({ seconds, cpuSeconds, peakMiB }: Cost): string[] => [
  seconds.toFixed(seconds < 1 ? 3 : 2),
  cpuSeconds.toFixed(2),
  whole(peakMiB),
];
const print = (title: string, body: string): void => console.log(`### ${title}\n\n${body}`);

function save(folder: string, name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function printThroughput(folder: string, file: string, ours: Cost): void {
  const festival = hasFestival() && measure(folder, festivalCommand(folder, paragraphs, "analyze"));
  const espeak = isInstalled("espeak-ng") && measure(folder, ["espeak-ng", "-q", "-x", "-f", file]);
  const head = ["program", "words a second", "against Festival", ...COSTS];
  const row = (name: string, cost: Cost | false): string[] =>
    cost
      ? [
          name,
          whole(words / cost.seconds),
          festival ? times(festival.seconds / cost.seconds) : "",
          ...cells(cost),
        ]
      : [`${name} (not installed)`, ...head.slice(1).fill("")];
  const rows = [
    row("Caesura", ours),
    row("Festival's front end", festival),
    row("`espeak-ng -q -x`", espeak),
  ];
  print("Throughput", table(head, rows));
}

function printColdStart(folder: string): void {
  const names = ["Caesura, one sentence", "loading wink-nlp and its model", "Node alone"];
  const costs = compare(folder, [[...CAESURA, "-t", paragraphs[0]], WINK, [process.execPath, "-e", "0"]], 21);
  const rows = costs.map((cost, at) => [names[at], times(cost.seconds / costs[1].seconds), ...cells(cost)]);
  print("Cold start", table(["process", "time against wink-nlp", ...COSTS], rows));
}

function printGrowth(folder: string, once: Cost): void {
  const tenfold = measure(folder, [...CAESURA, save(folder, "tenfold.txt", text.repeat(10))]);
  const row = (count: number, cost: Cost): string[] => [
    whole(count),
    whole(count / cost.seconds),
    times(cost.seconds / once.seconds),
    ...cells(cost),
  ];
  const rows = [row(words, once), row(10 * words, tenfold)];
  print("Ten times the text", table(["words", "words a second", "time", ...COSTS], rows));
}

function printThreads(folder: string, file: string): void {
  const files = Array<string>(20).fill(file);
  const costs = ["1", "2"].map((jobs) => measure(folder, [...CAESURA, "--jobs", jobs, ...files], jobs));
  const isSame = readFileSync(join(folder, "1")).equals(readFileSync(join(folder, "2")));
  const rows = costs.map((cost, at) => [
    `\`--jobs ${at + 1}\``,
    times(costs[0].seconds / cost.seconds),
    ...cells(cost),
  ]);
  const verdict = isSame ? "The outputs are the same, byte for byte." : "**The outputs differ.**";
  print("Threads", `${table(["the text as twenty files", "speed", ...COSTS], rows)}\n${verdict}\n`);
  if (!isSame) process.exitCode = 1;
}

async function printLatency(): Promise<void> {
  const delays = await timeSentences(text);
  const row = [whole(delays.length), ...[0.5, 0.99].map((share) => quantile(delays, share).toFixed(2))];
  print(
    "From a sentence's last piece to its result",
    table(["sentences", "median ms", "99th percentile ms"], [row]),
  );
}

async function printStages(): Promise<void> {
  const spent = [...(await timeStages(paragraphs))];
  const total = spent.reduce((sum, [, ms]) => sum + ms, 0);
  const rows = spent.map(([name, ms]) => [
    name,
    `${((100 * ms) / total).toFixed(1)}%`,
    ((1000 * ms) / words).toFixed(1),
  ]);
  print("Stages", table(["stage", "share", "µs a word"], rows));
}

function printSize(): void {
  const listing = execFileSync("npm", ["pack", "--dry-run", "--json", "--silent"], { encoding: "utf8" });
  const [{ size, unpackedSize }] = JSON.parse(listing);
  const megabytes = [size, unpackedSize].map((bytes) => (bytes / 1e6).toFixed(1));
  print("Size", table(["package", "packed MB", "unpacked MB"], [["`npm pack`", ...megabytes]]));
}

if (!isInstalled("time")) {
  console.error("The benchmark needs GNU time, to read peak memory. Install the package time.");
  process.exit(1);
}
const machine = `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`;
console.log(`${whole(words)} words, on ${machine}.\n`);
withFolder((folder) => {
  const file = save(folder, "text.txt", text);
  const [ours] = compare(folder, [[...CAESURA, file]], 5);
  printThroughput(folder, file, ours);
  printColdStart(folder);
  printGrowth(folder, ours);
  printThreads(folder, file);
});
await printLatency();
await printStages();
printSize();
