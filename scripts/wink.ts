import model from "wink-eng-lite-web-model";
import winkNLP from "wink-nlp";

/** The parts of wink's core model that its type declarations leave out. */
interface Core {
  lexicon: Uint32Array;
  packing: { size: number; layout: Record<string, [word: number, mask: number, shift: number]> };
  pos: { list: string[] };
  features: { lexeme: { list: string[] }; posClusters: { list: Set<number>[] } };
}

export interface WinkEntry {
  form: string;
  /** The tag and lemma that wink-nlp gives the word alone. */
  tag: string;
  lemma: string;
  /** Every tag that it would allow the word in some context. */
  possible: string[];
}

/** Each word that wink-eng-lite-web-model knows. */
export function winkEntries(): WinkEntry[] {
  const core = (model.core as () => Core)();
  const nlp = winkNLP(model, ["pos"]);
  const [word, mask, shift] = core.packing.layout.lexemeCID;
  return core.features.lexeme.list.flatMap((form, index) => {
    const tokens = nlp.readDoc(form).tokens();
    if (tokens.length() !== 1) return [];
    const cluster =
      core.features.posClusters.list[(core.lexicon[index * core.packing.size + word] & mask) >>> shift];
    const possible = [...cluster].map((tag) => core.pos.list[tag]).filter((tag) => tag !== "UNK");
    const lemma = tokens.itemAt(0).out(nlp.its.lemma as typeof nlp.its.value) as string;
    return [{ form, tag: tokens.itemAt(0).out(nlp.its.pos) as string, lemma, possible }];
  });
}
