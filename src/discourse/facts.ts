import { CaesuraError, placeOf } from "../utterance/errors.js";

/** `isa(thing, kind)`, `partof(part, whole)` or `shared(thing)`. */
export interface Fact {
  predicate: string;
  /** In lower case, with spaces for underscores. */
  terms: string[];
  line: number;
}

const ARITY = new Map([
  ["isa", 2],
  ["partof", 2],
  ["shared", 1],
]);

/** White space or a comment, a quoted name, a bare name, or any other character. */
const PIECE = /(\s+|%.*)|'([^'\r\n]*)'|"([^"\r\n]*)"|([\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*)|[\s\S]/gu;

interface Piece {
  text: string;
  isName: boolean;
  offset: number;
  line: number;
}

function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  let line = 1;
  for (const { 0: whole, 1: skipped, 2: single, 3: double, 4: bare, index } of text.matchAll(PIECE)) {
    const name = single ?? double ?? bare;
    if (skipped) line += skipped.split(/\r\n?|\n/).length - 1;
    else pieces.push({ text: name ?? whole, isName: Boolean(name?.trim()), offset: index, line });
  }
  return pieces;
}

/** Reads a knowledge base, which is written as Prolog facts. */
export function readFacts(text: string, file: string): Fact[] {
  const pieces = piecesOf(text);
  let at = 0;
  const fail = (problem: string, piece: Piece): never => {
    throw new CaesuraError("bad-knowledge", problem, placeOf(text, piece.offset, file));
  };
  const take = (symbol?: string): Piece => {
    const piece = pieces.at(at++);
    if (piece && (symbol ? !piece.isName && piece.text === symbol : piece.isName)) return piece;
    const found = piece ? `"${piece.text}"` : "the end of the file";
    // A missing full stop belongs to the fact before it, which may be on an earlier line.
    const place = piece && symbol !== "." ? piece : pieces[at - 2];
    return fail(
      `Expected ${symbol ? `"${symbol}"` : "a name"}, but found ${found}. Write a fact as: isa(c4, corridor).`,
      place,
    );
  };
  const facts: Fact[] = [];
  while (at < pieces.length) {
    const head = take();
    const predicate = head.text.toLowerCase().replace(/[_-]/g, "");
    const arity =
      ARITY.get(predicate) ?? fail(`"${head.text}" is no kind of fact. Use isa, partof or shared.`, head);
    const terms = Array.from({ length: arity }, (_, position) => {
      take(position === 0 ? "(" : ",");
      return take()
        .text.normalize()
        .toLowerCase()
        .replace(/[\s_-]+/g, " ")
        .trim();
    });
    take(")");
    take(".");
    facts.push({ predicate, terms, line: head.line });
  }
  return facts;
}
