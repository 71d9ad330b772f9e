import type { Context, Stage } from "../utterance/stage.js";
import { isNoun, isWeakPronoun, loadTrees, type Node } from "../utterance/tree.js";
import { explain, type Status, type Utterance } from "../utterance/utterance.js";
import { type Contrast, contrastAlternatives, contrastDependents, contrastOpposites } from "./contrast.js";
import { focusOf } from "./focus.js";
import { History, type Mention } from "./history.js";
import type { Knowledge } from "./knowledge.js";
import { findMode } from "./mode.js";

/** What the stage reads, the same for every document. */
interface Resources {
  knowledge: Knowledge | undefined;
  /** The parts of the knowledge base's setting are shared from the start. */
  inSetting: boolean;
  endings: string[];
  opposites: Map<string, string>;
  explaining: boolean;
}

const SHORTEST_STEM = 3;

/** Numbers, letters and adverbs are said anew each time. */
const canBeGiven = (node: Node): boolean =>
  (isNoun(node) || node.tag === "VERB" || node.tag === "ADJ" || node.tag === "X") &&
  !node.word.letter &&
  !node.inner;

/** Follows one document, and gives each word its information status. */
class Discourse {
  private readonly history = new History();

  constructor(private readonly resources: Resources) {}

  read(utterance: Utterance, nodes: Node[]): void {
    this.history.open(utterance);
    const repeats: [Node, Mention][] = [];
    for (const node of nodes) {
      if (isWeakPronoun(node)) node.word.status = "given";
      if (!canBeGiven(node)) continue;
      const mention = this.lastMention(node);
      if (mention) {
        this.mark(node, "given", "mentioned before");
        repeats.push([node, mention]);
      }
      if (this.resources.knowledge && node.tag !== "VERB") this.infer(node, nodes, this.resources.knowledge);
      this.history.add(node.lemma, node, nodes);
    }
    const contrast: Contrast = (second, first) => this.contrast(second, first, nodes);
    for (const [node, mention] of repeats) {
      contrastDependents(node, nodes, mention, contrast);
    }
    contrastOpposites(nodes, this.resources.opposites, contrast);
    contrastAlternatives(nodes, contrast);
    for (const node of nodes) if (node.is.focusing || node.is.additive) this.focus(node, nodes);
  }

  private lastMention(node: Node): Mention | undefined {
    const mention = this.history.find(node.lemma, node);
    if (mention || !isNoun(node)) return mention;
    for (const ending of this.resources.endings) {
      if (!node.form.endsWith(ending) || node.form.length - ending.length < SHORTEST_STEM) continue;
      const stem = this.history.find(node.form.slice(0, -ending.length), node);
      if (stem) return stem;
    }
    return undefined;
  }

  /** A part or a kind of something mentioned is shared, and so is the kind of something mentioned. */
  private infer(node: Node, nodes: Node[], knowledge: Knowledge): void {
    const name = knowledge.nameOf(node, nodes);
    if (!name) return;
    if (node.word.status === "new") {
      const above = knowledge.above(name);
      const mentioned = above.find((each) => this.history.find(each, node));
      const setting = this.resources.inSetting
        ? [name, ...above].find((each) => knowledge.isSetting(each))
        : undefined;
      const instance = this.history.find(`a ${name}`, node);
      if (mentioned) this.mark(node, "shared", `a part or kind of "${mentioned}", which was mentioned`);
      else if (instance)
        this.mark(node, "shared", `the kind of "${instance.node.form}", which was mentioned`);
      else if (setting) this.mark(node, "shared", `belongs to "${setting}", which is common knowledge`);
    }
    this.history.add(name, node, nodes);
    // Under a key of their own, or one dog would make every animal shared.
    for (const kind of knowledge.above(name, true)) this.history.add(`a ${kind}`, node, nodes);
  }

  private contrast(second: Node, first: Node, nodes: Node[]): void {
    if (second.word.status === "contrast") return;
    this.mark(second, "contrast", this.resources.explaining ? `with "${first.form}"` : "");
    if (nodes[first.index] !== first || first.word.status === "contrast") return;
    first.word.focus = true;
    if (this.resources.explaining) explain(first.word, "accent", `in focus: set against "${second.form}"`);
  }

  private focus(particle: Node, nodes: Node[]): void {
    const word = focusOf(particle, nodes)?.word;
    if (!word) return;
    word.focus = true;
    if (this.resources.explaining) explain(word, "accent", `in focus: by the particle "${particle.form}"`);
  }

  private mark({ word }: Node, status: Status, reason: string): void {
    word.status = status;
    if (this.resources.explaining) explain(word, "accent", `${status}: ${reason}`);
  }
}

async function loadKnowledge({ files, settings }: Context): Promise<Knowledge | undefined> {
  if (!settings.knowledge) return undefined;
  const { Knowledge } = await import("./knowledge.js");
  return new Knowledge(await files.text(settings.knowledge), settings.knowledge);
}

/** Sets the sentence's mode, and each word's status and focus. */
export async function loadDiscourse(context: Context): Promise<Stage> {
  const { accents, explain: explaining, lang } = context.settings;
  const [treeOf, knowledge] = await Promise.all([loadTrees(context), loadKnowledge(context)]);
  const pairs = [...treeOf.classes.members("opposites")].map((pair) => pair.split("/"));
  const resources: Resources = {
    knowledge,
    inSetting: accents === "knowledge",
    endings: [...treeOf.classes.members("endings")],
    opposites: new Map(
      pairs.flatMap(([a, b]): [string, string][] => [
        [a, b],
        [b, a],
      ]),
    ),
    explaining,
  };
  return () => {
    const discourse = new Discourse(resources);
    return (utterance) => {
      const nodes = treeOf(utterance);
      utterance.mode ??= findMode(nodes, lang === "el" ? /[?;\u037e]/ : /\?/);
      discourse.read(utterance, nodes);
      for (const word of utterance.words) {
        if (!word.fixed) continue;
        word.focus = word.fixed.focus ?? word.focus;
        word.status = word.fixed.status ?? word.status;
        if (explaining && word.fixed.status) explain(word, "accent", `${word.status}: marked in the input`);
      }
    };
  };
}
