import type { SoleNotes } from "../../utterance/sole.js";
import { readRows } from "../../utterance/table.js";
import type { Token } from "../../utterance/utterance.js";
import { type Elem, type Entry, soleError } from "./document.js";
import { fixedByNotes, readNotes } from "./notes.js";

/** The contents of lexicon/sole.tsv. */
export interface Categories {
  tags: Map<string, string>;
  heads: Map<string, string[]>;
  relations: Map<string, string[]>;
}

export type Arcs = Map<Token, { regent: Token | undefined; relation: string }>;

/** A daughter, reduced to its head word. */
interface Headed {
  token: Token;
  kind: string;
  lexical: boolean;
  arg2?: boolean;
}

export const isWord = (token: Token): boolean => /[\p{L}\p{N}]/u.test(token.form);
const isNoun = (tag: string): boolean => tag === "NOUN" || tag === "PROPN";

export function readCategories(table: string): Categories {
  const rows = (kind: string): [string, string[]][] =>
    readRows(table).flatMap(({ cells }) => (cells[0] === kind ? [[cells[1], cells[2].split(" ")]] : []));
  const tags = rows("tag").flatMap(([tag, names]) =>
    [tag, ...names].map((name) => [name.toUpperCase(), tag] as const),
  );
  return { tags: new Map(tags), heads: new Map(rows("head")), relations: new Map(rows("relation")) };
}

/** Puts the trees' tags and notes on the tokens, and gives the dependencies that the trees imply. */
export function applyTrees(roots: Elem[], tokensOf: (entry: Entry) => Token[], categories: Categories): Arcs {
  const arcs: Arcs = new Map();

  /** Words under one lex-cat are one expression: "κατά τη διάρκεια" is a preposition. */
  function visitWords({ element, category, lexical, entries }: Elem, sole: SoleNotes): Headed | undefined {
    const tag = lexical ? categories.tags.get(category.toUpperCase()) : "";
    if (tag === undefined) {
      const known = [...new Set(categories.tags.values())].join(", ");
      throw soleError(
        element,
        `The lex-cat "${category}" is unknown. Use a Penn tag, N, V, or one of: ${known}.`,
      );
    }
    const words = entries.flatMap(tokensOf).filter(isWord);
    const upos =
      tag === "NOUN" && sole.properGroup && /^\p{Lu}/u.test(words.at(-1)?.text ?? "") ? "PROPN" : tag;
    for (const token of words) {
      token.upos = upos;
      token.notes = { sole, fixed: fixedByNotes(sole, isNoun(upos)) };
    }
    const head = words.at(-1);
    if (!lexical || !head) return undefined;
    const relation = isNoun(upos) ? "compound" : upos === "VERB" ? "aux" : "fixed";
    for (const token of words.slice(0, -1)) arcs.set(token, { regent: head, relation });
    return { token: head, kind: upos, lexical };
  }

  function chooseHead(type: string, daughters: Headed[]): Headed {
    for (const kind of categories.heads.get(type) ?? categories.heads.get("*") ?? []) {
      const alike = daughters.filter((daughter) => daughter.kind === kind);
      if (alike.length > 0) return alike[alike[0].lexical ? alike.length - 1 : 0];
    }
    return daughters[0];
  }

  function relationOf({ token, kind, arg2 }: Headed, regent: Token): string {
    const verbal = regent.upos === "VERB" || regent.upos === "AUX";
    if (verbal && arg2) return "obj";
    return categories.relations.get(kind)?.[verbal ? Number(token.start > regent.start) : 2] ?? "dep";
  }

  function visit(elem: Elem, outer: SoleNotes): Headed | undefined {
    const notes = readNotes(elem.element, outer);
    if (elem.daughters.length === 0) return visitWords(elem, notes);
    const daughters = elem.daughters.flatMap((daughter) => visit(daughter, notes) ?? []);
    if (daughters.length === 0) return undefined;
    const kind = elem.category.toUpperCase();
    const { token } = chooseHead(kind, daughters);
    for (const daughter of daughters) {
      if (daughter.token !== token)
        arcs.set(daughter.token, { regent: token, relation: relationOf(daughter, token) });
    }
    return { token, kind, lexical: false, arg2: kind === "NP" && notes.arg2 };
  }

  for (const root of roots) {
    const head = visit(root, {});
    if (head) arcs.set(head.token, { regent: undefined, relation: "root" });
  }
  return arcs;
}
