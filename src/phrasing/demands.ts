import type { Context } from "../utterance/stage.js";
import { readRows } from "../utterance/table.js";
import { isSetOff, loadTrees, type Node } from "../utterance/tree.js";
import type { Utterance } from "../utterance/utterance.js";
import { type Edge, findEdges } from "./clauses.js";

/** What the rules say of the juncture after a word: one row of `lexicon/breaks.tsv`. */
export interface Demand {
  kind: string;
  verdict: "must" | "never" | "free";
  /** The break index and the pause in ms, should the break be made. */
  level: 3 | 4;
  pause: number;
  /** The syllables that a free break needs on each side, in phrasing by rule. */
  room: number;
  reason: string;
}

function readDemands(text: string): Map<string, Demand> {
  const demands = readRows(text).map(({ cells: [kind, verdict, level, pause, room, reason] }) => {
    return {
      kind,
      verdict,
      level: Number(level),
      pause: Number(pause),
      room: Number(room),
      reason,
    } as Demand;
  });
  return new Map(demands.map((demand) => [demand.kind, demand]));
}

/** ", not the blue cup", and "not red, but blue". */
function opensContrast(next: Node, nodes: Node[]): boolean {
  if (next.is.rejecting) return true;
  if (next.tag !== "CCONJ") return false;
  return (
    nodes.at(next.index + 1)?.is.rejecting === true ||
    (next.is.correcting && next.regent?.word.status === "contrast")
  );
}

function commaKind(node: Node, nodes: Node[], edge: Edge | undefined): string {
  const next = nodes[node.index + 1];
  if (next.aside === "tag") return "tag";
  if (node.aside === "vocative" && !node.first) return "vocative";
  if ((next.aside === "reporting" || node.aside === "reporting") && /["'»]/.test(node.word.punctuation))
    return "quotation";
  if (opensContrast(next, nodes)) return "contrast";
  if (next.aside === "vocative" || (next.is.afterthought && isSetOff(next))) return "lightComma";
  if (edge === "clause") return "clauseComma";
  if (edge && edge !== "subject" && edge !== "adjunct") return edge;
  return node.role.premodifier && !node.inner ? "lightComma" : "comma";
}

function kindAfter(node: Node, nodes: Node[], edge: Edge | undefined, utterance: Utterance): string {
  const { word, mark } = node;
  const next = nodes.at(node.index + 1);
  if (!next) return utterance.block === "heading" ? "heading" : "end";
  if (word.fixed?.break !== undefined) return word.fixed.break >= 3 ? "author" : "joined";
  if (word.fixed?.pause || word.fixed?.tone) return "author";
  if (word.break < 2) return "joined";
  if (isSetOff(node) && mark !== "comma") return mark;
  if (utterance.mode === "alternative" && next.is.disjunction && !nodes.at(next.index + 1)?.is.rejecting)
    return "alternative";
  return mark === "comma" ? commaKind(node, nodes, edge) : (edge ?? "phi");
}

/** Gives one demand for each word of an utterance whose φ phrases are set. */
export async function loadDemands(context: Context): Promise<(utterance: Utterance) => Demand[]> {
  const [treeOf, text] = await Promise.all([loadTrees(context), context.assets.text("lexicon/breaks.tsv")]);
  const demands = readDemands(text);
  return (utterance) => {
    const nodes = treeOf(utterance);
    const edges = findEdges(nodes);
    return nodes.map((node) => demands.get(kindAfter(node, nodes, edges[node.index], utterance)) as Demand);
  };
}
