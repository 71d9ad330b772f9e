import { parseArgs } from "node:util";
import { describeRoute, speak } from "./route.js";
import { createRouteServer } from "./server.js";

const USAGE = `Usage: node main.js [--port N]                serves the page
       node main.js FROM TO [-o FILE.wav]     prints one route, and can speak it`;

function fail(error) {
  console.error(error.message);
  process.exitCode = 1;
}

async function printRoute(from, to, output) {
  const { text, sentences } = describeRoute(from, to);
  for (const { words } of sentences) {
    const shown = words.map(
      (word) => word.spoken + (word.accent ? `[${word.accent}]` : "") + (word.punctuation ?? ""),
    );
    console.log(shown.join(" "));
  }
  if (output) await speak(text, output);
}

function serve(port) {
  const server = createRouteServer().on("error", fail);
  server.listen(port, "127.0.0.1", () => console.log(`Open http://127.0.0.1:${server.address().port}/`));
}

async function main() {
  const { values, positionals } = parseArgs({
    options: {
      port: { type: "string", default: "8098" },
      output: { type: "string", short: "o" },
      help: { type: "boolean" },
    },
    allowPositionals: true,
  });
  if (values.help) console.log(USAGE);
  else if (positionals.length === 0) serve(Number(values.port));
  else if (positionals.length === 2) await printRoute(...positionals, values.output);
  else throw new Error(USAGE);
}

await main().catch(fail);
