import { type Constituent, isFunctionWord } from "../utterance/concept.js";
import { descend, type Forest, loadForest } from "../utterance/constituents.js";
import type { Context, Stage } from "../utterance/stage.js";
import { readClasses } from "../utterance/table.js";
import { explain, type Utterance, type Word } from "../utterance/utterance.js";
import { chooseTones } from "./depth-tones.js";

/** A lower class takes the accent first, whatever the tree says. */
const CLASSES = { new: 0, plain: 1, given: 2, pronoun: 3, function: 4 };

/** A word with all that decides its claim to an accent. */
interface Claim {
  word: Word;
  upos: string;
  rank: number;
  /** Branches above it that are neither on the axis of projection nor on the recursive side. */
  detours: number;
  depth: number;
  tree?: Constituent;
  /** Why it belongs to a stretch that has an accent of its own. */
  marked?: "focus" | "contrast" | "deixis" | "topic";
  /** A new annotation, or a new conjunct, starts with it. */
  opens: boolean;
  inherentFocus: boolean;
}

type Inherent = Record<"given" | "focus", ReadonlySet<string>>;

function rankOf(utterance: Utterance, word: Word, inherent: Inherent): number {
  if (utterance.tokens[word.token].upos === "PRON") return CLASSES.pronoun;
  if (isFunctionWord(utterance, word)) return CLASSES.function;
  if (word.fixed?.status === "new") return CLASSES.new;
  const given = word.status === "given" || inherent.given.has(word.spoken.toLowerCase());
  return given ? CLASSES.given : CLASSES.plain;
}

function markOf({ tokens }: Utterance, word: Word): Claim["marked"] {
  const { notes } = tokens[word.token];
  if (word.status === "contrast") return "contrast";
  if (word.focus || word.fixed?.focus) return "focus";
  return notes?.deixis ? "deixis" : notes?.topic ? "topic" : undefined;
}

function claimsOf(utterance: Utterance, { trees, wordsBefore }: Forest, inherent: Inherent): Claim[] {
  const starts = new Set(utterance.concept?.highlights?.map(({ first }) => first));
  const claims = utterance.words.map(
    (word): Claim => ({
      word,
      upos: utterance.tokens[word.token].upos,
      rank: rankOf(utterance, word, inherent),
      detours: 0,
      depth: 0,
      marked: markOf(utterance, word),
      opens: starts.has(word.firstToken) || utterance.tokens[word.token].upos === "CCONJ",
      inherentFocus: inherent.focus.has(word.spoken.toLowerCase()),
    }),
  );
  for (const tree of trees) {
    descend([tree], { detours: 0, depth: -1 }, (node, above) => {
      const here = { detours: above.detours + Number(!node.onPath), depth: above.depth + 1 };
      if (node.daughters.length > 0) return here;
      for (let at = wordsBefore[node.first]; at < wordsBefore[node.end]; at++)
        Object.assign(claims[at], here, { tree });
      return here;
    });
  }
  return claims;
}

/** Places in two unconnected trees cannot be compared, so there the later word wins. */
function strongest(claims: Claim[]): Claim {
  return claims.reduce((best, next) => {
    const byTree = next.tree === best.tree ? next.detours - best.detours || best.depth - next.depth : 0;
    return (next.rank - best.rank || byTree) <= 0 ? next : best;
  });
}

/** The stretches that are marked alike. An unmarked function word does not end one. */
function markedStretches(claims: Claim[]): Claim[][] {
  const stretches: Claim[][] = [];
  let open: Claim["marked"];
  for (const claim of claims) {
    if (claim.opens) open = undefined;
    if (!claim.marked && claim.rank === CLASSES.function) continue;
    if (claim.marked && claim.marked !== open) stretches.push([]);
    if (claim.marked) stretches[stretches.length - 1].push(claim);
    open = claim.marked;
  }
  return stretches;
}

/** An adjective such as "other" draws the accent from the noun that it stands before. */
function focusedModifier(claims: Claim[], noun: Claim): Claim | undefined {
  if (noun.upos !== "NOUN" && noun.upos !== "PROPN") return undefined;
  const before = claims.slice(0, claims.indexOf(noun));
  const nearest = before.findLast(
    ({ upos, inherentFocus }) => inherentFocus || !/^(ADJ|NUM|NOUN)$/.test(upos),
  );
  return nearest?.inherentFocus ? nearest : undefined;
}

/** The accented words of one phrase, each with its reason. */
function placeAccents(phrase: Claim[]): Map<Word, string> {
  const claims = phrase.filter(({ word }) => word.fixed?.prominence !== 0);
  const accents = new Map<Word, string>();
  for (const stretch of markedStretches(claims)) accents.set(strongest(stretch).word, `${stretch[0].marked}`);
  const authored = claims.filter(({ word }) => word.fixed?.prominence || word.fixed?.accent);
  for (const { word } of authored) accents.set(word, "laid down in the input");
  const narrow =
    authored.length > 0 || claims.some(({ marked }) => marked === "focus" || marked === "contrast");
  if (narrow || claims.length === 0) return accents;
  const deepest = strongest(claims);
  if (deepest.marked) return accents;
  const modifier = focusedModifier(claims, deepest);
  if (modifier)
    return accents.set(modifier.word, `inherently focused, so taken from "${deepest.word.spoken}"`);
  return accents.set(
    deepest.word,
    `most deeply embedded: depth ${deepest.depth}, ${deepest.detours} off the main path`,
  );
}

function accentPhrase(phrase: Claim[], explains: boolean): void {
  const accents = placeAccents(phrase);
  for (const [word, reason] of accents) {
    word.prominence = word.fixed?.prominence ?? (word.status === "contrast" || word.fixed?.focus ? 2 : 1);
    if (explains) explain(word, "accent", reason);
  }
  const nucleus = phrase.findLast(({ word }) => accents.has(word));
  if (nucleus) nucleus.word.nuclear = true;
}

/** Schweitzer, Braunschweiler and Morais: each phrase is accented on its most deeply embedded word. */
export async function loadDepthAccents(context: Context): Promise<Stage> {
  const { lang, explain: explains } = context.settings;
  const [forestOf, table] = await Promise.all([
    loadForest(context),
    context.assets.text("lexicon/concept/inherent.tsv"),
  ]);
  const classes = readClasses(table);
  const inherent = { given: classes(`${lang} given`), focus: classes(`${lang} focus`) };
  return () => (utterance) => {
    const claims = claimsOf(utterance, forestOf(utterance), inherent);
    let from = 0;
    claims.forEach(({ word }, at) => {
      if (word.break < 3 && at < claims.length - 1) return;
      accentPhrase(claims.slice(from, at + 1), explains);
      from = at + 1;
    });
    chooseTones(utterance, explains);
  };
}
