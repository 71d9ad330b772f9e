import { readRows } from "../../utterance/table.js";
import type { Features } from "../../utterance/utterance.js";
import { isNucleus, symbolsOf } from "./sampa.js";

/** A stem or a whole form. */
export interface Form {
  spelling: string;
  sampa: string;
}

interface Ending extends Form {
  feats: Features;
  next: string | undefined;
}

export interface Inflection {
  /** Every form that the paradigms give a stem. With no paradigm, that is the stem. */
  forms(stem: Form, paradigms: readonly string[]): Form[];
  /** The form for some features. */
  inflect(stem: Form, paradigms: readonly string[], feats: Features): Form;
}

export function readFeatures(cell = ""): Features {
  return Object.fromEntries(cell.split("|").flatMap((pair) => (pair ? [pair.split("=")] : [])));
}

/** Whether `feats` has every wanted feature, with one of its values. */
export function hasAll(feats: Features, wanted: Features): boolean {
  return Object.entries(wanted).every(([name, values]) => values.split(",").includes(feats[name]));
}

function readPairs(cell: string): Map<string, string> {
  return new Map(cell.match(/\S+ \S+/g)?.map((pair) => pair.split(" ") as [string, string]));
}

function createUmlaut({ spelling, sampa }: Form): (stem: Form) => Form {
  const [letters, sounds] = [readPairs(spelling), readPairs(sampa)];
  return (stem) => {
    const symbols = symbolsOf(stem.sampa);
    const at = symbols.findLastIndex((symbol) => symbol !== "@" && isNucleus(symbol));
    const sound = sounds.get(symbols[at]);
    if (!sound) return stem;
    const changed = stem.spelling.replace(/(au|[aou])(?=[^aou]*$)/i, (vowel) => {
      const umlaut = letters.get(vowel.toLowerCase()) ?? vowel;
      return vowel === vowel.toLowerCase() ? umlaut : umlaut[0].toUpperCase() + umlaut.slice(1);
    });
    return { spelling: changed, sampa: symbols.with(at, sound).join("") };
  };
}

export function readInflection(table: string): Inflection {
  const byParadigm = new Map<string, Ending[]>();
  for (const { cells } of readRows(table)) {
    const [name, spelling, sampa, feats, next] = cells;
    byParadigm.set(name, [
      ...(byParadigm.get(name) ?? []),
      { spelling, sampa, feats: readFeatures(feats), next },
    ]);
  }
  const endingsOf = (paradigms: readonly string[]): Ending[] =>
    paradigms.flatMap((name) => byParadigm.get(name) ?? []);
  const umlaut = createUmlaut(endingsOf(["umlaut"])[0]);
  const join = (plain: Form, { spelling, sampa }: Ending): Form => {
    const stem = spelling.includes("¨") ? umlaut(plain) : plain;
    return { spelling: spelling.replace(/¨?~/, stem.spelling), sampa: sampa.replace(/¨?~/, stem.sampa) };
  };
  const forms: Inflection["forms"] = (stem, paradigms) =>
    paradigms.length === 0
      ? [stem]
      : endingsOf(paradigms).flatMap((ending) => forms(join(stem, ending), ending.next ? [ending.next] : []));
  const inflect: Inflection["inflect"] = (stem, paradigms, feats) => {
    const ending = endingsOf(paradigms).find((each) => hasAll(feats, each.feats));
    return ending ? inflect(join(stem, ending), ending.next ? [ending.next] : [], feats) : stem;
  };
  return { forms, inflect };
}
