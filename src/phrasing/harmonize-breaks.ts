import type { Constituent } from "../utterance/concept.js";
import { descend, type Forest } from "../utterance/constituents.js";
import type { Utterance } from "../utterance/utterance.js";
import type { Demand } from "./demands.js";

/** A break that may or must follow a word. */
export interface Juncture {
  optional: boolean;
  level: 3 | 4;
  pause: number;
  reason: string;
}

/** In ms, where no punctuation asks for a pause of its own. */
const PAUSES = { 3: 120, 4: 300 };

function juncture(optional: boolean, level: 3 | 4, reason: string): Juncture {
  return { optional, level, pause: PAUSES[level], reason };
}

const BETWEEN_PHRASES = juncture(true, 3, "rule 1: between two phrases");
const BESIDE_ADJUNCT = juncture(true, 3, "rule 2: between a head and an adjunct");
const UNSTRUCTURED = juncture(true, 3, "φ boundary where the tree is silent");
const CLAUSE_EDGE = juncture(false, 4, "edge of a clause");
const DEIXIS = juncture(false, 3, "edge of a deictic expression");

type Junctures = (Juncture | undefined)[];

function betweenSisters(left: Constituent, right: Constituent): Juncture | undefined {
  if (left.kind !== "word" && right.kind !== "word") return BETWEEN_PHRASES;
  return left.adjunct || right.adjunct ? BESIDE_ADJUNCT : undefined;
}

function fromTrees({ words }: Utterance, { trees, wordsBefore }: Forest): Junctures {
  const junctures: Junctures = words.map((word) => (word.break === 2 ? UNSTRUCTURED : undefined));
  const spoken = ({ first, end }: Constituent): boolean => wordsBefore[first] < wordsBefore[end];
  const put = (token: number, found: Juncture | undefined): void => {
    const at = wordsBefore[token] - 1;
    if (at >= 0 && junctures[at] !== CLAUSE_EDGE) junctures[at] = found;
  };
  descend(trees, undefined, (node) => {
    const [left, right] = node.daughters;
    if (right && spoken(left) && spoken(right)) put(left.end, betweenSisters(left, right));
    if (node.kind === "clause" && spoken(node))
      for (const edge of [node.first, node.end]) put(edge, CLAUSE_EDGE);
    return undefined;
  });
  return junctures;
}

/** A break follows each deictic expression, or precedes one that ends its sentence. */
function deicticEdges({ tokens, words }: Utterance): number[] {
  const deictic = words.map((word) => tokens[word.token].notes?.deixis === true);
  const edges = words.flatMap((_, at) => (deictic[at] && deictic[at + 1] === false ? [at] : []));
  return deictic.at(-1) && deictic.includes(false) ? [...edges, deictic.lastIndexOf(false)] : edges;
}

/** The break, if any, that may or must follow each word. */
export function findJunctures(utterance: Utterance, forest: Forest, demands: Demand[]): Junctures {
  const { tokens, words, concept } = utterance;
  const junctures = fromTrees(utterance, forest);
  // A parser's tree is trusted only as far as the rules for raw text agree with it.
  const annotated = (token: number): boolean =>
    concept?.trees?.some(({ first, end }) => first <= token + 1 && token < end) === true;
  demands.forEach(({ verdict }, at) => {
    if (verdict === "never" && !annotated(words[at].token)) junctures[at] = undefined;
  });
  for (const at of deicticEdges(utterance)) if (junctures[at] !== CLAUSE_EDGE) junctures[at] = DEIXIS;
  return words.map((word, at) => {
    const { verdict, level, pause, reason } = demands[at];
    const found = junctures[at];
    const demanded = { optional: false, level, pause, reason };
    if (at === words.length - 1 || (word.fixed?.break ?? 0) >= 3) return demanded;
    if (word.fixed?.break !== undefined || tokens[word.lastToken].notes?.joined) return undefined;
    if (verdict !== "must" && !(verdict === "free" && word.punctuation.includes(","))) return found;
    return found === CLAUSE_EDGE && level < 4 ? found : demanded;
  });
}
