import { oncePerContext } from "./once.js";
import { markAsides } from "./tree/asides.js";
import { type Classes, FUNCTION_TAGS, loadClasses } from "./tree/classes.js";
import { guessArc } from "./tree/guess.js";
import { describeJunctures, type Juncture } from "./tree/junctures.js";
import { markAfter } from "./tree/marks.js";
import type { Node } from "./tree/node.js";
import { relabel, repair } from "./tree/repair.js";
import { NO_HEAD, type Token, type Utterance, type Word } from "./utterance.js";

export * from "./tree/node.js";

/** The tree over an utterance's spoken words, one node a word, which all the prosody rules read. */
export interface Trees {
  (utterance: Utterance): Node[];
  junctures(utterance: Utterance): Juncture[];
  classes: Classes;
}

/** The token that links a word to the rest of the sentence: in "there's" it is the verb. */
function linkOf(word: Word, tokens: Token[]): Token {
  let token = tokens[word.token];
  for (let left = word.lastToken - word.firstToken; left > 0; left--) {
    if (token.head >= word.firstToken && token.head <= word.lastToken) token = tokens[token.head];
  }
  return token;
}

function newNode({ words, tokens }: Utterance, index: number, classes: Classes): Node {
  const word = words[index];
  const next = words.at(index + 1);
  const token = tokens[word.token];
  const form = word.spoken.toLowerCase();
  const inner = next !== undefined && next.firstToken <= word.lastToken;
  const expanded = inner || (index > 0 && words[index - 1].lastToken >= word.firstToken);
  const contracted = !expanded && word.lastToken > word.firstToken;
  const is = classes.ofWord(
    word.letter ? "" : form,
    contracted ? token.form.toLowerCase() : word.letter ? "" : form,
  );
  const tag = token.upos || classes.tagOf(form) || "X";
  const { name, roles } = classes.ofRelation(inner ? "compound" : linkOf(word, tokens).relation);
  return {
    index,
    word,
    form,
    lemma: expanded || !token.lemma || token.lemma === "_" ? form : token.lemma.toLowerCase(),
    tag,
    feats: token.feats,
    is,
    content: !FUNCTION_TAGS.has(tag) || is.strong || word.letter,
    syllables: word.syllables.length || Math.ceil(form.length / 4),
    relation: name,
    role: roles,
    regent: undefined,
    dependents: [],
    first: index,
    last: index,
    mark: markAfter(word, next, tokens),
    inner,
    aside: "",
  };
}

function attach(nodes: Node[], { tokens }: Utterance): void {
  const byToken = new Array<Node | undefined>(tokens.length);
  for (const node of nodes)
    for (let at = node.word.firstToken; at <= node.word.lastToken; at++) byToken[at] = node;
  for (const node of nodes) {
    const head = node.inner ? node.word.lastToken : linkOf(node.word, tokens).head;
    if (head !== NO_HEAD && byToken[head] !== node) node.regent = byToken[head];
  }
}

/** Guesses the arcs that are open, and the relations of those that a grammar left unlabelled. */
function complete(nodes: Node[], classes: Classes): void {
  for (let at = nodes.length - 1; at >= 0; at--) {
    const node = nodes[at];
    if (
      node.relation === "root" ? node.content || node.tag === "AUX" : node.regent && node.relation !== "dep"
    )
      continue;
    const [label, regent] = guessArc(nodes, node);
    if (node.regent && regent && node.regent.index > at !== regent.index > at) continue;
    relabel(node, label, classes);
    if (regent?.regent !== node && regent !== node) node.regent ??= regent;
  }
}

/** Finds each subtree's edges, from the leaves up. A cycle among guessed arcs just ends the climb. */
function measure(nodes: Node[]): void {
  for (const node of nodes) node.regent?.dependents.push(node);
  const waiting = nodes.map(({ dependents }) => dependents.length);
  for (const leaf of nodes) {
    if (leaf.dependents.length > 0) continue;
    for (let node = leaf; node.regent; node = node.regent) {
      const { regent } = node;
      if (node.first < regent.first) regent.first = node.first;
      if (node.last > regent.last) regent.last = node.last;
      if (--waiting[regent.index] > 0) break;
    }
  }
}

function treesWith(classes: Classes): Trees {
  const treeOf = (utterance: Utterance): Node[] => {
    if (utterance.tree?.length === utterance.words.length) return utterance.tree;
    // Not by `map`: once optimized, it makes another kind of array, and V8 then compiles every rule again.
    const nodes: Node[] = [];
    for (let at = 0; at < utterance.words.length; at++) nodes.push(newNode(utterance, at, classes));
    attach(nodes, utterance);
    if (!utterance.parsed) repair(nodes, classes);
    complete(nodes, classes);
    measure(nodes);
    markAsides(nodes);
    utterance.tree = nodes;
    utterance.junctures = undefined;
    return nodes;
  };
  const junctures = (utterance: Utterance): Juncture[] => {
    const nodes = treeOf(utterance);
    utterance.junctures ??= describeJunctures(nodes);
    return utterance.junctures;
  };
  return Object.assign(treeOf, { junctures, classes });
}

/** The stages of one pipeline share one reader. */
export const loadTrees = oncePerContext(async (context) => treesWith(await loadClasses(context)));
