import type { Context, Stage } from "../utterance/stage.js";
import { loadTrees, type Node } from "../utterance/tree.js";
import { explain } from "../utterance/utterance.js";
import { firstFitting, readTunes, type Site, type TuneRule } from "./tunes.js";

const FILE = "lexicon/tunes.tsv";

/** Where the mode's tune ends: at the question mark, if a phrase ends there, or else with the sentence. */
function modeEnd(nodes: Node[]): number {
  const asks = ({ word, aside, mark }: Node): boolean =>
    mark === "stop" && word.break >= 3 && aside !== "parenthesis" && word.punctuation.includes("?");
  return nodes.findLast(asks)?.index ?? nodes.length - 1;
}

function setTone(site: Site, rules: TuneRule[], explaining: boolean): void {
  const { word } = site.node;
  const rule = word.tone || word.fixed?.tone ? undefined : firstFitting(rules, site);
  word.tone = word.fixed?.tone ?? word.tone ?? rule?.label ?? null;
  site.tone = word.tone;
  const reason = word.fixed?.tone ? "set by the author" : rule?.reason;
  if (explaining && reason) explain(word, "tone", reason);
}

function setAccent(site: Site, rules: TuneRule[], explaining: boolean): void {
  const { word } = site.node;
  const rule = word.accent || word.fixed?.accent ? undefined : firstFitting(rules, site);
  word.accent = word.fixed?.accent ?? word.accent ?? rule?.label ?? null;
  if (!explaining || !rule || rule.conditions.length === 0) return;
  explain(word, "accent", [word.why?.accent, `${rule.label}: ${rule.reason}`].filter(Boolean).join("; "));
}

/** Gives each accented word its pitch accent and each phrase its tone, where no earlier stage has. */
export async function loadTones(context: Context): Promise<Stage> {
  const [treeOf, text] = await Promise.all([loadTrees(context), context.assets.text(FILE)]);
  const tones = readTunes(text, "tone", FILE);
  const accents = readTunes(text, "accent", FILE);
  const explaining = context.settings.explain;
  return () => (utterance) => {
    const nodes = treeOf(utterance);
    const mode = utterance.mode ?? "statement";
    const closing = modeEnd(nodes);
    const clauseEnd = nodes.findLastIndex(({ aside }) => aside === "");
    // A question rises on its own last word, and again on a vocative after it.
    const calledAfter = closing > clauseEnd && nodes[closing].aside === "vocative";
    let tone: string | null = null;
    let tail = true;
    // Backwards, since an accent depends on how its phrase ends.
    for (let at = nodes.length - 1; at >= 0; at--) {
      const node = nodes[at];
      const { word } = node;
      if (word.break < 3 && word.prominence === 0) continue;
      tail = (tail || word.break >= 3) && !word.nuclear;
      const closesMode = at === closing || (calledAfter && at === clauseEnd && word.break === 4);
      const site: Site = {
        node,
        next: nodes.at(at + 1),
        mode,
        closesMode,
        beforeEnd: at === clauseEnd,
        tail,
        tone,
      };
      if (word.break >= 3) setTone(site, tones, explaining);
      if (word.prominence > 0) setAccent(site, accents, explaining);
      tone = site.tone;
    }
  };
}
