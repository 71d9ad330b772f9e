import { CaesuraError } from "../utterance/errors.js";
import type { Node } from "../utterance/tree.js";
import { type Fact, readFacts } from "./facts.js";

/** What speaker and hearer both have before them where the file names nothing, as in Williams's routes. */
const DEFAULT_SETTING = "building";
/** The most words in a name. */
const LONGEST_NAME = 4;

/** A name with a digit, such as `c4`, is one object. What it is part of holds for its kind. */
const isObject = (name: string): boolean => /\d/.test(name);

type Links = Map<string, Fact[]>;

function link(links: Links, from: string, fact: Fact): void {
  const known = links.get(from);
  if (known) known.push(fact);
  else links.set(from, [fact]);
}

/** A depth-first walk on a stack of its own, so that a deep hierarchy cannot overflow. */
function checkForCycles(links: Links, file: string): void {
  const done = new Set<string>();
  for (const start of links.keys()) {
    const path = [{ name: start, next: 0 }];
    const open = new Set([start]);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const fact = done.has(step.name) ? undefined : links.get(step.name)?.[step.next++];
      if (!fact) {
        done.add(step.name);
        open.delete(step.name);
        path.pop();
        continue;
      }
      const name = fact.terms[1];
      if (open.has(name)) {
        const names = path.map((each) => each.name);
        const cycle = [...names.slice(names.indexOf(name)), name].join(" → ");
        const problem = `This fact closes a cycle: ${cycle}. Nothing is a kind or a part of itself, so remove one of these facts.`;
        throw new CaesuraError("knowledge-cycle", problem, { file, line: fact.line });
      }
      open.add(name);
      path.push({ name, next: 0 });
    }
  }
}

/** An object hierarchy of is-a and part-of facts. */
export class Knowledge {
  private readonly upward: Links = new Map();
  private readonly names = new Set<string>();
  private readonly setting: string[];

  constructor(text: string, file: string) {
    const facts = readFacts(text, file);
    for (const fact of facts) {
      for (const name of fact.terms) this.names.add(name);
      if (fact.predicate !== "shared") link(this.upward, fact.terms[0], fact);
    }
    checkForCycles(this.upward, file);
    for (const { predicate, terms } of facts) {
      if (predicate !== "isa" || !isObject(terms[0]) || isObject(terms[1])) continue;
      const wholes = this.upward.get(terms[0])?.filter((fact) => fact.predicate === "partof");
      for (const fact of wholes ?? []) link(this.upward, terms[1], fact);
    }
    const shared = facts.filter(({ predicate }) => predicate === "shared").map(({ terms }) => terms[0]);
    this.setting = shared.length > 0 ? shared : [DEFAULT_SETTING];
  }

  /** The longest name in the hierarchy that ends with this word. */
  nameOf(node: Node, nodes: Node[]): string | undefined {
    for (let from = Math.max(0, node.index + 1 - LONGEST_NAME); from <= node.index; from++) {
      const lead = nodes
        .slice(from, node.index)
        .map(({ form }) => `${form} `)
        .join("");
      const name = [lead + node.lemma, lead + node.form].find((each) => this.names.has(each));
      if (name) return name;
    }
    return undefined;
  }

  /** All that `name` is a kind of or, unless `kindsOnly`, a part of, however remotely. */
  above(name: string, kindsOnly = false): string[] {
    const found = new Set([name]);
    for (const each of found) {
      for (const { predicate, terms } of this.upward.get(each) ?? []) {
        if (!kindsOnly || predicate === "isa") found.add(terms[1]);
      }
    }
    return [...found].slice(1);
  }

  isSetting(name: string): boolean {
    return this.setting.includes(name);
  }
}
