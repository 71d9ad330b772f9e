// wink-nlp's tags for each English word, as a table. The tagger's network supplies the context, and the
// table loads in a millisecond where wink-nlp takes 60 MiB and remembers every new word that it meets.
import { writeFileSync } from "node:fs";
import { hashName } from "../../src/learning/hash-index.js";
import { packModel } from "../../src/learning/model-file.js";
import { WINK_TAGS } from "../../src/tagging/word-classes.js";
import { winkEntries } from "../wink.js";

const features = new Map<number, Set<string>>();
for (const { form, tag, possible } of winkEntries()) {
  const lower = form.toLowerCase();
  const found =
    form === lower ? [`tag=${tag}`, ...possible.map((name) => `can=${name}`)] : [`capital=${tag}`];
  const hash = hashName(lower);
  features.set(hash, new Set([...(features.get(hash) ?? []), ...found]));
}
const hashes = Int32Array.from(features.keys());
const keys = Array.from(hashes, (hash) => [...(features.get(hash) ?? [])].sort().join(" "));
const numbers = new Map([...new Set(keys)].map((key, index) => [key, index]));
const header = [...numbers.keys()].map((key) => key.split(" "));
const classes = Uint16Array.from(keys, (key) => numbers.get(key) ?? 0);
writeFileSync(
  new URL(`../../${WINK_TAGS.path}`, import.meta.url),
  packModel(WINK_TAGS.kind, header, { hashes, classes }),
);
