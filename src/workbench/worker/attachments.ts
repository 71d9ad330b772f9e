import type { Licence } from "../../grammar/license.js";
import type { Analysis, PackedGraph } from "../../parser/graph.js";
import { type Piece, setArcs, unpackInto } from "../../parser/stage.js";
import type { Settings } from "../../utterance/options.js";
import { NO_HEAD } from "../../utterance/utterance.js";

/** A token's place in the analysis that is drawn, and in the packed graph around it. */
export interface Attachment {
  head: number;
  /** Empty on the top of a fragment. */
  relation: string;
  /** Flat unpacking would leave it open. */
  open: boolean;
  certainty: number;
  licence: Licence | undefined;
  /** The other arcs onto it that some analysis has. */
  rivals: { head: number; relation: string }[];
}

export interface Syntax {
  attachments: Attachment[];
  count: bigint | undefined;
  rank: number | undefined;
}

const UNATTACHED: Attachment = {
  head: NO_HEAD,
  relation: "",
  open: false,
  certainty: 0,
  licence: undefined,
  rivals: [],
};

function attachmentsOf(
  graph: PackedGraph,
  start: number,
  analysis: Analysis,
  threshold?: number,
): Attachment[] {
  const inSentence = (head: number): number => (head === NO_HEAD ? NO_HEAD : start + head);
  const [kept, certainty] = [graph.leaveOpen(analysis, threshold), graph.certainty(analysis)];
  const [licences, arcs] = [graph.rules(analysis), graph.arcs()];
  return analysis.heads.map((head, at) => ({
    head: inSentence(head),
    relation: analysis.relations[at],
    open: kept.relations[at] === "",
    certainty: certainty[at],
    licence: licences[at],
    rivals: arcs
      .filter(
        (arc) => arc.dependent === at && (arc.regent !== head || arc.relation !== analysis.relations[at]),
      )
      .map(({ regent, relation }) => ({ head: inSentence(regent), relation })),
  }));
}

/** The analysis of that rank, or the last if there are fewer. */
function analysisAt(graph: PackedGraph, wanted: number): [Analysis, number] {
  let found: [Analysis, number] | undefined;
  for (const analysis of graph.all()) {
    found = [analysis, found ? found[1] + 1 : 0];
    if (found[1] === wanted) break;
  }
  return found ?? [graph.best(), 0];
}

/** Unpacks a sentence as the syntax stage does, or takes the analysis of rank `wanted`, and says how it stands. */
export function unpackShown(
  pieces: Iterable<Piece>,
  length: number,
  settings: Settings,
  wanted?: number,
): Syntax {
  const syntax: Syntax = { attachments: [], count: undefined, rank: undefined };
  for (const piece of pieces) {
    const { graph, start, tokens } = piece;
    if (!graph) {
      syntax.attachments.push(UNATTACHED);
      continue;
    }
    if (tokens.length === length) syntax.count = graph.count();
    const stepping = Boolean(syntax.count) && (wanted !== undefined || settings.unpack !== "flat");
    const [analysis, rank] = stepping ? analysisAt(graph, wanted ?? 0) : [graph.best(), undefined];
    if (stepping) setArcs(piece, analysis, analysis);
    else unpackInto(piece, settings);
    syntax.rank = rank;
    syntax.attachments.push(...attachmentsOf(graph, start, analysis, settings.threshold));
  }
  return syntax;
}
