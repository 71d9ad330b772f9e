import { resolvePath, shippedGrammar } from "../../grammar/read.js";
import { baseName, type Draft } from "../messages.js";

/** An include. Comments and strings are matched too, so that one inside them is passed over. */
const INCLUDE = /%.*|\binclude\s*"([^"\n]*)"\s*\.|"(?:[^"\\\n]|\\.)*"/g;

const includesOf = (path: string, text: string): string[] =>
  [...text.matchAll(INCLUDE)].flatMap(([, name]) => (name === undefined ? [] : [resolvePath(path, name)]));

/** The files of one language's grammar: the shipped ones, and over them the user's own. */
export class Workspace {
  main: string;
  private readonly own: Map<string, string>;
  private readonly shipped = new Map<string, string>();
  /** As the last check read them. */
  private included: string[] = [];

  constructor(
    private readonly lang: string,
    draft?: Draft,
  ) {
    this.main = draft?.main ?? shippedGrammar(lang);
    this.own = new Map(draft?.files);
  }

  get draft(): Draft {
    return { main: this.main, files: [...this.own] };
  }

  get paths(): string[] {
    return [...new Set([...this.included, ...this.own.keys()])];
  }

  isOwn(path: string): boolean {
    return this.own.has(path);
  }

  read(path: string): string | undefined {
    return this.own.get(path) ?? this.shipped.get(path);
  }

  write(path: string, text: string): void {
    if (text === this.shipped.get(path)) this.own.delete(path);
    else this.own.set(path, text);
  }

  /** Takes in the files that a check has read. */
  learn(files: Draft["files"]): void {
    this.included = files.map(([path]) => path);
    for (const [path, text] of files) if (!this.own.has(path)) this.shipped.set(path, text);
  }

  /**
   * Adds files by their bare names, as a browser gives them: each where an include looks for that name, or
   * else beside the shipped ones. One that nothing includes becomes the main file. Gives their paths.
   */
  add(files: Draft["files"]): string[] {
    const beside = (name: string): string => resolvePath(shippedGrammar(this.lang), name);
    const wanted = [
      ...files.flatMap(([name, text]) => includesOf(beside(name), text)),
      ...this.paths.flatMap((path) => includesOf(path, this.read(path) ?? "")),
    ];
    const paths = files.map(([name, text]) => {
      const path = wanted.find((other) => baseName(other) === name) ?? beside(name);
      this.write(path, text);
      return path;
    });
    this.main = paths.find((path) => !wanted.includes(path)) ?? this.main;
    return paths;
  }

  /** The grammar as one file, with each included file in the place of its first include. */
  joined(path = this.main, seen = new Set([path])): string {
    return (this.read(path) ?? "").replace(INCLUDE, (whole, name: string | undefined) => {
      const included = name === undefined ? undefined : resolvePath(path, name);
      if (included === undefined || this.read(included) === undefined) return whole;
      if (seen.has(included)) return "";
      return `\n% From ${baseName(included)}\n${this.joined(included, seen.add(included))}\n`;
    });
  }
}
