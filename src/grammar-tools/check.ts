import type { Statement } from "../grammar/ast.js";
import { expand } from "../grammar/expand.js";
import type { Grammar } from "../grammar/grammar.js";
import { type Precompiled, type ReadFile, readStatements } from "../grammar/read.js";
import { parseStatements } from "../grammar/syntax.js";
import { CaesuraError, describePlace } from "../utterance/errors.js";
import { checkCycles } from "./check-cycles.js";
import { checkDuplicates } from "./check-duplicates.js";
import { checkNames } from "./check-names.js";
import { checkReach } from "./check-reach.js";
import { type Diagnostic, error, type Finding, lexemeAt, linesOf, warning } from "./diagnostic.js";
import { didYouMean, nearest } from "./spelling.js";
import { type Definition, firstOfEach, macroCalls } from "./walk.js";

export type { Diagnostic } from "./diagnostic.js";

export interface Checked {
  /** In the order of the files, and of their lines. */
  diagnostics: Diagnostic[];
  /** Undefined where the files cannot be read as a grammar. */
  grammar: Grammar | undefined;
  /** The files that were read. Given to the next check, they spare it parsing those that have not changed. */
  files: Precompiled;
}

const REMEDIES = new Map([
  ["grammar-syntax", 'A rule looks like this: "NOUN :> det: DET?, amod: ADJ*, {det < amod < self}."'],
  ["grammar-include", "The path of an include starts from the folder of the file that names it."],
]);

/** The reader's messages give the cause in their first sentence, and any remedy after it. */
function toFinding(fault: unknown): Finding {
  if (!(fault instanceof CaesuraError)) throw fault;
  const { file, line, column } = fault.place;
  if (file === undefined || line === undefined || column === undefined) throw fault;
  const [message, ...rest] = fault.problem.split(/(?<=\.) (?=[A-Z])/);
  const remedy = rest.join(" ") || (REMEDIES.get(fault.code) ?? "Rewrite or remove it.");
  const [, unknown] = (fault.code === "grammar-order" && /^"(.+?)"/.exec(message)) || [];
  const name = unknown && nearest(unknown, remedy.match(/[^\s,.]+(?=[,.])/g) ?? []);
  return error({ file, line, column }, message, name ? didYouMean(name) : remedy);
}

/** What `action` gives. If it finds fault with the grammar, that is added to `findings` instead. */
function attempt<T>(findings: Finding[], action: () => T): T | undefined {
  try {
    return action();
  } catch (fault) {
    findings.push(toFinding(fault));
    return undefined;
  }
}

function unknownMacros(definitions: Definition[]): Finding[] {
  const defined = new Set(definitions.flatMap((node) => (node.kind === "macro" ? [node.name] : [])));
  return macroCalls(definitions)
    .filter(({ text }) => !defined.has(text))
    .map(({ text, place }) => {
      const name = nearest(text, defined);
      const suggestion = name ? didYouMean(`@${name}`) : "Define it, or include the file that does.";
      return error(place, `No macro is called @${text}.`, suggestion);
    });
}

/** Expansion stops at its first fault, so after one the rules are tried singly, if they are no more than this. */
const MOST_RETRIES = 200;

/** The grammar with no orderings in the rules that fail, so that one slip does not hide all others. */
function expandTheRest(definitions: Definition[], findings: Finding[]): Grammar | undefined {
  const macros = definitions.filter(({ kind }) => kind === "macro");
  const rules = definitions.filter(({ kind }) => kind === "rule");
  if (rules.length > MOST_RETRIES) return undefined;
  const mended = rules.map((rule) =>
    attempt(findings, () => expand([...macros, rule]))
      ? rule
      : { ...rule, body: rule.body.filter(({ kind }) => kind !== "order") },
  );
  return attempt(findings, () => expand([...macros, ...mended]));
}

function checkDefinitions(definitions: Definition[], findings: Finding[]): Grammar | undefined {
  const grammar = attempt(findings, () => expand(definitions));
  const checked = grammar ?? expandTheRest(definitions, findings);
  if (!checked) return undefined;
  for (const check of [checkNames, checkCycles, checkReach, checkDuplicates]) {
    for (const finding of check(checked, definitions)) findings.push(finding);
  }
  return grammar;
}

/** Each finding once, in order, with the length of what it points at. */
function toDiagnostics(findings: Finding[], files: Precompiled): Diagnostic[] {
  const lines = new Map(files.map(({ file, text }) => [file, linesOf(text)]));
  const order = [...lines.keys()];
  // A fault in a macro is found again in every rule that calls it.
  const keyOf = (finding: Finding): string =>
    `${describePlace(finding)} ${finding.message.split(/ at |:/)[0]}`;
  return firstOfEach(findings, keyOf)
    .sort((a, b) => order.indexOf(a.file) - order.indexOf(b.file) || a.line - b.line || a.column - b.column)
    .map((finding) => {
      const line = lines.get(finding.file)?.[finding.line - 1] ?? "";
      return { ...finding, length: lexemeAt(line, finding.column).length || 1 };
    });
}

/**
 * Reads the grammar in `main`, with all that it includes, and finds what is wrong with it. It throws only
 * where `main` itself cannot be read. While there are syntax errors, nothing else is reported.
 */
export async function checkGrammar(main: string, read: ReadFile, known: Precompiled = []): Promise<Checked> {
  const findings: Finding[] = [];
  const files: Precompiled = [];
  const parse = (text: string, file: string): Statement[] => {
    const before = findings.length;
    const onError = (fault: CaesuraError): number => findings.push(toFinding(fault));
    const statements = attempt(findings, () => parseStatements(text, file, onError));
    return statements && findings.length === before ? statements : [];
  };
  const readAndParse = async (file: string): Promise<string> => {
    const text = await read(file);
    // A file with a syntax error has no statements, so it is parsed anew each time.
    const same = known.find(
      (other) => other.file === file && other.text === text && other.statements.length > 0,
    );
    files.push(same ?? { file, text, statements: parse(text, file) });
    return text;
  };
  const definitions = await readStatements(main, readAndParse, files).catch((fault): Definition[] => {
    findings.push(toFinding(fault));
    return [];
  });
  if (findings.length === 0) for (const finding of unknownMacros(definitions)) findings.push(finding);
  const grammar = findings.length === 0 ? checkDefinitions(definitions, findings) : undefined;
  if (grammar?.rules.length === 0) {
    const place = { file: main, line: 1, column: 1 };
    findings.push(warning(place, "The grammar has no rules.", 'Add one, such as "NOUN :> det: DET?."'));
  }
  return { diagnostics: toDiagnostics(findings, files), grammar, files };
}
