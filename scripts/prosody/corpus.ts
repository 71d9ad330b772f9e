import { loadDemands } from "../../src/phrasing/demands.js";
import { findPlaces, type Place } from "../../src/phrasing/places.js";
import { analyzeUtterances, type Pipeline } from "../../src/pipeline.js";
import { type Passage, readPassages, type TableWord } from "../../src/speech/labelled.js";
import type { Juncture } from "../../src/utterance/tree/junctures.js";
import { loadTrees } from "../../src/utterance/tree.js";
import { readCorpus } from "../corpora.js";

export type CorpusName = `${"helsinki" | "lj"}/${"train" | "dev"}` | "helsinki/train-older";

/** A sentence of a speech corpus, analysed. */
export interface Heard {
  corpus: CorpusName;
  /** The speaker, or in LJ Speech the chapter. */
  source: string;
  junctures: Juncture[];
  places: Place[];
  /** For each word, the corpus's row that it ends. A passage's last word has no boundary. */
  rows: (TableWord | undefined)[];
}

export const readSpeechCorpus = (name: CorpusName): Passage[] =>
  readPassages(readCorpus(`${name}.tsv.gz`), name);

/** Takes a corpus through a pipeline that ends with the φ stage, one chapter or speaker as one document. */
export async function analyzeCorpus(pipeline: Pipeline, corpus: CorpusName): Promise<Heard[]> {
  const [treeOf, demandsOf] = await Promise.all([loadTrees(pipeline.context), loadDemands(pipeline.context)]);
  const documents = new Map<string, { text: string; rows: Map<number, TableWord> }>();
  for (const { name, text, words } of readSpeechCorpus(corpus)) {
    const source = name.split(/[-_]/)[0];
    const document = documents.get(source) ?? { text: "", rows: new Map() };
    documents.set(source, document);
    for (const row of words) {
      document.rows.set(
        document.text.length + row.end,
        row === words.at(-1) ? { ...row, boundary: undefined } : row,
      );
    }
    document.text += `${text}\n\n`;
  }
  return [...documents].flatMap(([source, { text, rows }]) =>
    analyzeUtterances(pipeline, text)
      .filter(({ words }) => words.length > 0)
      .map((utterance) => {
        const junctures = treeOf.junctures(utterance);
        // An abbreviation's span takes in its stop.
        const rowOf = ({ node: { word, inner } }: Juncture): TableWord | undefined =>
          inner ? undefined : (rows.get(word.end) ?? rows.get(word.end - 1));
        return {
          corpus,
          source,
          junctures,
          places: findPlaces(junctures, demandsOf(utterance), undefined),
          rows: junctures.map(rowOf),
        };
      }),
  );
}
