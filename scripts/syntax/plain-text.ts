import { createHost } from "../../src/node/host.js";
import { loadReader } from "../../src/pipeline.js";
import { settle } from "../../src/utterance/options.js";
import type { Token } from "../../src/utterance/utterance.js";
import { readCorpus } from "../corpora.js";
import { readSpeechCorpus } from "../prosody/corpus.js";

const LONGEST = 80;

/** English sentences with no trees, from the other training corpora: fiction, reports and Wikipedia. */
export async function plainSentences(): Promise<Token[][]> {
  const books = (["helsinki/train-older", "helsinki/train", "lj/train"] as const).flatMap(readSpeechCorpus);
  const wikipedia = readCorpus("homographs/train.tsv.gz").split("\n").slice(1);
  const paragraphs = [
    // LJ Speech's clips are cut in mid-sentence, so those that do not end one are joined to the next.
    ...books.map(({ name, text }) => text + (name.startsWith("LJ") && !/[.?!]$/.test(text) ? " " : "\n\n")),
    ...wikipedia.map((row) => `${row.split("\t", 3).join("")}\n\n`),
  ];
  const reader = (await loadReader({ ...createHost(), settings: settle({ input: "text" }) }))(() => {});
  const utterances = [...reader.push(paragraphs.join("")), ...reader.end()];
  return utterances.map(({ tokens }) => tokens).filter(({ length }) => length > 0 && length <= LONGEST);
}
