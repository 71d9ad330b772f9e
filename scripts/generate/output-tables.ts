// `write` is synchronous and loads nothing, so the tables of the writers are built into the code.
import { readFileSync, writeFileSync } from "node:fs";

const MODULES = {
  "src/output/tables.generated.ts": {
    en: "lexicon/en/phone-sets.tsv",
    sv: "lexicon/sv/phone-sets.tsv",
    de: "lexicon/de/phone-sets.tsv",
    el: "lexicon/el/phone-sets.tsv",
    festival: "src/output/festival.scm",
  },
  "src/timing/tables.generated.ts": {
    nearPhones: "lexicon/near-phones.tsv",
    toneTargets: "lexicon/tone-targets.tsv",
    durations: "models/en/durations.tsv",
  },
};

const inProject = (path: string): URL => new URL(`../../${path}`, import.meta.url);

for (const [module, files] of Object.entries(MODULES)) {
  const tables = Object.entries(files).map(([name, path]) => [name, readFileSync(inProject(path), "utf8")]);
  writeFileSync(inProject(module), `export const TABLES = ${JSON.stringify(Object.fromEntries(tables))};\n`);
}
