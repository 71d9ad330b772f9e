import { readIpa } from "../utterance/ipa.js";
import type { Language } from "../utterance/sentence.js";
import { readRows } from "../utterance/table.js";
import { type Condition, readCondition } from "./conditions.js";
import { type Choice, fromSyllables, type Sounds } from "./pronouncer.js";
import type { Surroundings } from "./surroundings.js";

export interface Homograph {
  word: string;
  /** In IPA. */
  readings: [first: string, second: string];
  /** For each reading, whether engines should be told of it. */
  pinned: [first: boolean, second: boolean];
  /** The condition as written. Words that share one share what is learned about it. */
  kind: string;
  /** When the second reading holds. */
  condition: Condition;
  /** The index of the reading that the condition gives. */
  choose: (around: Surroundings) => number;
}

export interface Homographs {
  byWord: Map<string, Homograph>;
  /** The text that each @name stands for. */
  named: Map<string, string>;
}

export function readHomographs(text: string, file: string): Homographs {
  const byWord = new Map<string, Homograph>();
  const named = new Map<string, string>();
  const expand = (cell: string): string => cell.replace(/@\w+/g, (name) => named.get(name) ?? name);
  for (const { cells, line } of readRows(text)) {
    const [word, first, second, kind, note] = cells;
    if (word.startsWith("@")) {
      named.set(word, expand(first));
      continue;
    }
    // Most rows are never needed, so a condition is compiled on its first use.
    let compiled: Condition | undefined;
    const condition: Condition = (around) => {
      compiled ??= readCondition(expand(kind), { file, line });
      return compiled(around);
    };
    const choose = (around: Surroundings): number => Number(condition(around) > 0);
    byWord.set(word, {
      word,
      readings: [first, second],
      pinned: [!note, note !== "form"],
      kind,
      condition,
      choose,
    });
  }
  return { byWord, named };
}

/** The choice between both readings, each with whatever `inflect` adds to it. */
export function readingsOf(
  { readings, pinned }: Homograph,
  lang: Language,
  choose: Homograph["choose"],
  inflect = (stem: Sounds) => stem,
): Choice {
  const both = readings.map((ipa, index) => fromSyllables(inflect(readIpa(ipa, lang)), lang, pinned[index]));
  return { readings: both, choose };
}
