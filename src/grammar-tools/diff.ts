import { NO_HEAD, type Token, type Utterance } from "../utterance/utterance.js";
import { printArc, printBreaks } from "./words.js";

/** The arcs of one analysis that a treebank has, and those that it has not. */
export interface Marks {
  right: number;
  wrong: number;
}

export type Verdict = "better" | "worse" | "neither";

/** How two grammars differ on one sentence. */
export interface Difference {
  /** The old and new arcs, each line led by `-` or `+`. */
  arcs: string[];
  phrasing: string[];
  /** Only where the sentence has a gold tree. */
  judged?: { before: Marks; after: Marks; verdict: Verdict };
}

const universal = (relation: string): string => relation.split(":")[0];

/** An arc without a label is judged by its regent alone. */
function isRight({ head, relation }: Token, gold: Token): boolean {
  return head === gold.head && (relation === "dep" || universal(relation) === universal(gold.relation));
}

/** Punctuation does not count, nor does a word that has no regent. */
export function mark(tokens: readonly Token[], gold: readonly Token[]): Marks {
  const attached = [...tokens.keys()].filter(
    (at) => tokens[at].head !== NO_HEAD && gold[at].upos !== "PUNCT",
  );
  const right = attached.filter((at) => isRight(tokens[at], gold[at])).length;
  return { right, wrong: attached.length - right };
}

function judge(old: Token[], now: Token[], gold: Token[]): Difference["judged"] {
  const [before, after] = [mark(old, gold), mark(now, gold)];
  const gain = after.right - after.wrong - (before.right - before.wrong);
  return { before, after, verdict: gain > 0 ? "better" : gain < 0 ? "worse" : "neither" };
}

/** Takes a treebank's arcs off a sentence, so that the parser gives it its own, and returns the gold words. */
export function takeGold(utterance: Utterance): Token[] | undefined {
  if (!utterance.parsed) return undefined;
  const gold = utterance.tokens.map((token) => ({ ...token }));
  for (const token of utterance.tokens) Object.assign(token, { head: NO_HEAD, relation: "" });
  utterance.parsed = false;
  return gold;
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
