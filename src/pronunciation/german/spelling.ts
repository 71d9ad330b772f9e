import { readRows } from "../../utterance/table.js";

/** How many letters a rule sees on each side, which keeps the time linear in a word's length. */
const REACH = 12;

interface SpellingRule {
  letters: string;
  sampa: string;
  before: RegExp;
  after: RegExp;
}

function readRules(table: string): Map<string, SpellingRule[]> {
  const classes = new Map<string, string>();
  const byLetter = new Map<string, SpellingRule[]>();
  const expand = (context = ""): string => context.replace(/[A-Z]/g, (name) => classes.get(name) ?? name);
  for (const { cells } of readRows(table)) {
    const [letters, sampa, before, after] = cells;
    if (/^[A-Z]$/.test(letters)) {
      classes.set(letters, sampa);
      continue;
    }
    const contexts = {
      before: new RegExp(`(?:${expand(before)})$`),
      after: new RegExp(`^(?:${expand(after)})`),
    };
    const rule = { letters, sampa: sampa === "0" ? "" : sampa, ...contexts };
    byLetter.set(letters[0], [...(byLetter.get(letters[0]) ?? []), rule]);
  }
  return byLetter;
}

/** Gives the SAMPA of a stem in lower case. Letters that no rule knows are silent. */
export function readSpelling(table: string): (stem: string) => string {
  const byLetter = readRules(table);
  return (stem) => {
    let sampa = "";
    for (let at = 0; at < stem.length; ) {
      const rule = byLetter.get(stem[at])?.find(({ letters, before, after }) => {
        const end = at + letters.length;
        return (
          stem.startsWith(letters, at) &&
          after.test(stem.slice(end, end + REACH)) &&
          before.test(stem.slice(Math.max(0, at - REACH), at))
        );
      });
      sampa += rule?.sampa ?? "";
      at += rule?.letters.length ?? 1;
    }
    // No vowel before the stress is long.
    const stress = Math.max(0, sampa.lastIndexOf("'"));
    return sampa.slice(0, stress).replace(/[:']/g, "") + sampa.slice(stress);
  };
}
