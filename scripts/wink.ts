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
  const { its, readDoc } = winkNLP(model, ["pos"]);
  const forms = core.features.lexeme.list;
  // One document is many times quicker than one a word, and the line ends keep the words out of each other's context.
  const tokens = readDoc(forms.filter((form) => /^\S+$/.test(form)).join(" \n ")).tokens();
  const [values, tags, lemmas] = [its.value, its.pos, its.lemma].map(
    (part) => tokens.out(part as typeof its.value) as string[],
  );
  const alone = (at: number): boolean => tags[at - 1] === "SPACE" && tags[at + 1] === "SPACE";
  const places = new Map(values.flatMap((value, at) => (alone(at) ? [[value, at]] : [])));
  const [word, mask, shift] = core.packing.layout.lexemeCID;
  return forms.flatMap((form, index) => {
    const at = places.get(form);
    if (at === undefined) return [];
    const cluster =
      core.features.posClusters.list[(core.lexicon[index * core.packing.size + word] & mask) >>> shift];
    const possible = [...cluster].map((tag) => core.pos.list[tag]).filter((tag) => tag !== "UNK");
    return [{ form, tag: tags[at], lemma: lemmas[at], possible }];
  });
}
