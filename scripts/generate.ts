// Runs each script in generate/. They write what is derived and so not committed:
// generated/ and the *.generated.ts files.
import { mkdirSync, readdirSync } from "node:fs";

mkdirSync(new URL("../generated", import.meta.url), { recursive: true });
const folder = new URL("generate/", import.meta.url);
for (const name of readdirSync(folder).sort()) {
  if (name.endsWith(".ts")) await import(new URL(name, folder).href);
}
