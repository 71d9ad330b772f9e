import { NO_HEAD, type Token, type Utterance } from "../utterance/utterance.js";
import { isRight, type Marks, mark } from "./gold.js";
import { printArc, printBreaks } from "./words.js";

export type Verdict = "better" | "worse" | "neither";

/** How two grammars differ on one sentence. */
export interface Difference {
  /** The old and new arcs, each line led by `-` or `+`. */
  arcs: string[];
  phrasing: string[];
  /** Only where the sentence has a gold tree. */
  judged?: { before: Marks; after: Marks; verdict: Verdict };
}

function judge(old: Token[], now: Token[], gold: Token[]): Difference["judged"] {
  const [before, after] = [mark(old, gold), mark(now, gold)];
  const gain = after.right - after.wrong - (before.right - before.wrong);
  return { before, after, verdict: gain > 0 ? "better" : gain < 0 ? "worse" : "neither" };
}

export function compareAnalyses(old: Utterance, now: Utterance, gold?: Token[]): Difference {
  const line = (sign: string, { tokens }: Utterance, word: number): string => {
    const judged = gold && tokens[word].head !== NO_HEAD;
    const note = judged ? (isRight(tokens[word], gold[word]) ? "  right" : "  wrong") : "";
    return `${sign} ${printArc(tokens, word)}${note}`;
  };
  const arcs = old.tokens.flatMap(({ head, relation }, word) => {
    const other = now.tokens[word];
    const same = head === other.head && (head === NO_HEAD || relation === other.relation);
    return same ? [] : [line("-", old, word), line("+", now, word)];
  });
  const [before, after] = [printBreaks(old.words), printBreaks(now.words)];
  return {
    arcs,
    phrasing: before === after ? [] : [`- ${before}`, `+ ${after}`],
    judged: gold && judge(old.tokens, now.tokens, gold),
  };
}
