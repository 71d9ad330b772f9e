import type { Context, Stage } from "../utterance/stage.js";
import { isSetOff, loadTrees, type Node } from "../utterance/tree.js";
import { applyBreak } from "./breaks.js";
import { type Demand, loadDemands } from "./demands.js";

/** Says for each juncture whether it is a break. */
type Choice = (demands: Demand[], nodes: Node[]) => boolean[];

async function loadPhrasing(context: Context, choose: Choice): Promise<Stage> {
  const [treeOf, demandsOf] = await Promise.all([loadTrees(context), loadDemands(context)]);
  const explaining = context.settings.explain;
  return () => (utterance) => {
    const demands = demandsOf(utterance);
    choose(demands, treeOf(utterance)).forEach((chosen, at) => {
      const { level, pause, reason } = demands[at];
      if (chosen) applyBreak(utterance.words[at], level, pause, explaining ? reason : undefined);
    });
    const last = utterance.words.at(-1);
    if (last) last.break = 4;
  };
}

/** Takes the free junctures, those that need least room first, wherever they leave both sides long enough. */
function chooseByRoom(demands: Demand[], nodes: Node[], scale: number): boolean[] {
  const chosen = demands.map(({ verdict }) => verdict === "must");
  let total = 0;
  const upTo = nodes.map(({ syllables }) => (total += syllables));
  const rooms = new Set(demands.filter(({ verdict }) => verdict === "free").map(({ room }) => room));
  for (const room of [...rooms].sort((a, b) => a - b)) {
    let opened = 0;
    let closing = -1;
    demands.forEach((demand, at) => {
      if (closing < at) closing = chosen.indexOf(true, at);
      if (demand.verdict === "free" && demand.room === room) {
        chosen[at] ||= Math.min(upTo[at] - opened, upTo[closing] - upTo[at]) >= room * scale;
      }
      if (chosen[at]) opened = upTo[at];
    });
  }
  return chosen;
}

/** Every φ boundary is a break. */
export function loadPhiPhrasing(context: Context): Promise<Stage> {
  return loadPhrasing(context, (demands) => demands.map(({ verdict }) => verdict !== "never"));
}

/** Punctuation, clause edges, the end of a long subject, and a cut in whatever is still too long. */
export function loadRulePhrasing(context: Context): Promise<Stage> {
  const scale = 2 ** -context.settings.density;
  return loadPhrasing(context, (demands, nodes) => chooseByRoom(demands, nodes, scale));
}

/** Only the author's punctuation and markup. */
export function loadPunctuationPhrasing(context: Context): Promise<Stage> {
  return loadPhrasing(context, (demands, nodes) =>
    demands.map(({ kind, verdict }, at) => kind === "author" || (isSetOff(nodes[at]) && verdict !== "never")),
  );
}
