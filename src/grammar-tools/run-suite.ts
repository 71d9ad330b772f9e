import { resolvePath } from "../grammar/read.js";
import { toBrackets } from "../output/brackets.js";
import type { Parser } from "../parser/parser.js";
import { loadParser, setArcs } from "../parser/stage.js";
import { loadPipeline, loadReader, loadTagger, type Pipeline } from "../pipeline.js";
import { CaesuraError } from "../utterance/errors.js";
import { type Options, settle } from "../utterance/options.js";
import { type Host, type Input, MOST_TOKENS, type Tagger } from "../utterance/stage.js";
import { NO_HEAD, type Token, type Utterance } from "../utterance/utterance.js";
import type { Case, Edit, Expectation, Suite } from "./suite.js";
import { isAllowed } from "./why-not.js";
import { findWord, isAttached, nameWord, printArc, printBreaks, ROOT } from "./words.js";

export interface Failure {
  line: number;
  /** The first says what is wrong. */
  messages: string[];
  /** What would make the expectation hold. A sentence's mark is never changed. */
  edit?: Edit;
}

export interface Outcome {
  test: Case;
  failures: Failure[];
  /** For a sentence with no expectations, its arcs. */
  baseline?: Edit;
}

/** The least break index that each kind of phrase ends with. */
const LEAST_BREAK = { phrases: 3, phi: 2 };
const TOO_AMBIGUOUS = "The grammar gives this too many analyses to try them all. Shorten the sentence.";

/** Punctuation, case, spacing and the strength of a break do not count. */
const bare = (phrases: string): string =>
  phrases
    .normalize()
    .toLowerCase()
    .replace(/‖/g, "|")
    .replace(/[^\p{L}\p{N}|]/gu, "")
    .split("|")
    .filter(Boolean)
    .join("|");

const printCategories = (tokens: Token[]): string =>
  tokens.map(({ text, upos }) => `${text}/${upos}`).join(" ");

class Runner {
  constructor(
    private readonly file: string,
    private readonly scored: boolean,
    private readonly input: Input,
    private readonly tag: Tagger,
    private readonly parser: Parser,
    /** Undefined where the suite expects no phrases. */
    private readonly pipeline: Pipeline | undefined,
  ) {}

  /** No fallback of the parser is let in: features stay as tagged, and a star is judged without scores. */
  run(test: Case): Outcome {
    const { tokens } = this.read(test);
    const scores = this.tag(tokens);
    const graph = this.parser.parse(tokens, this.scored && test.mark !== "*" ? scores : undefined);
    const failed = (...messages: string[]): Outcome => ({ test, failures: [{ line: test.line, messages }] });
    if (!graph) return failed(TOO_AMBIGUOUS);
    const { spans } = graph;
    setArcs({ start: 0, tokens, graph }, graph.best());
    const arcs = [...tokens.keys()].filter((at) => isAttached(tokens, at) && tokens[at].upos !== "PUNCT");
    const texts = arcs.map((word) => printArc(tokens, word));
    if (test.mark === "*") {
      return spans
        ? failed("The grammar accepts this starred sentence.", texts.join(" "), printCategories(tokens))
        : { test, failures: [] };
    }
    if (!spans && test.mark === "")
      return failed(
        "No analysis spans this sentence.",
        toBrackets(tokens).trimEnd(),
        printCategories(tokens),
      );
    const failures = test.expectations.flatMap((expected) => this.check(test, tokens, expected));
    const isBare = test.expectations.length === 0 && texts.length > 0;
    const baseline = isBare ? { line: test.end, keep: true, texts } : undefined;
    return { test, failures, baseline };
  }

  private check(test: Case, tokens: Token[], expected: Expectation): Failure[] {
    const { line, kind } = expected;
    const differs = (wanted: string, found: string, mendable = true): Failure[] => [
      {
        line,
        messages: [`expected ${wanted}`, `found    ${found}`],
        edit: mendable ? { line, keep: false, texts: [found] } : undefined,
      },
    ];
    if (kind === "arc") {
      const word = this.find(tokens, expected.word, line);
      const regent = expected.regent === ROOT ? NO_HEAD : this.find(tokens, expected.regent, line);
      const wanted = `${expected.relation}(${expected.regent}, ${expected.word})`;
      if (expected.starred) {
        const allowed = isAllowed(this.parser, tokens, { word, regent, relation: expected.relation });
        const message = allowed ? `The grammar allows ${wanted}, which is starred.` : TOO_AMBIGUOUS;
        return allowed === false ? [] : [{ line, messages: [message] }];
      }
      const { head, relation } = tokens[word];
      if (isAttached(tokens, word) && head === regent && relation === expected.relation) return [];
      return differs(wanted, printArc(tokens, word), isAttached(tokens, word));
    }
    const found = kind === "analyses" ? this.count(tokens) : this.phrase(test, LEAST_BREAK[kind]);
    if (found === undefined) return [{ line, messages: [TOO_AMBIGUOUS] }];
    return bare(found) === bare(expected.value)
      ? []
      : differs(`${kind}: ${expected.value}`, `${kind}: ${found}`);
  }

  private count(tokens: Token[]): string | undefined {
    return this.parser.parse(tokens)?.count().toString();
  }

  private phrase(test: Case, least: number): string {
    const utterance = this.read(test);
    this.pipeline?.open().run([utterance]);
    return printBreaks(utterance.words, (index) => (index >= least ? "|" : ""));
  }

  private read({ text, pins, line }: Case): Utterance {
    const reader = this.input(() => {});
    const [utterance] = [...reader.push(text), ...reader.end()];
    if (!utterance?.tokens.length || utterance.tokens.length > MOST_TOKENS) {
      throw this.fault(`Give a sentence of 1 to ${MOST_TOKENS} words.`, line);
    }
    for (const { word, upos, lemma, feats, line } of pins) {
      const token = utterance.tokens[this.find(utterance.tokens, word, line)];
      Object.assign(token, { upos, feats, lemma: lemma ?? token.form.toLowerCase() });
    }
    return utterance;
  }

  private find(tokens: Token[], name: string, line: number): number {
    const word = findWord(tokens, name);
    if (word >= 0) return word;
    const names = tokens.map((_, at) => nameWord(tokens, at)).join(" ");
    throw this.fault(`The sentence has no word "${name}". Its words are: ${names}`, line);
  }

  private fault(problem: string, line: number): CaesuraError {
    return new CaesuraError("bad-suite", problem, { file: this.file, line });
  }
}

/** Runs each case of a suite. `overrides` win over the suite's own settings. */
export async function runSuite(
  host: Host,
  { file, options: own, cases }: Suite,
  overrides: Options = {},
): Promise<Outcome[]> {
  const grammar = own.grammar && resolvePath(file, own.grammar);
  const options: Options = { ...own, grammar, ...overrides, input: "lines" };
  const context = { ...host, settings: settle(options) };
  const phrased = cases.some(({ expectations }) => expectations.some(({ kind }) => kind in LEAST_BREAK));
  const parts = await Promise.all([
    loadReader(context),
    loadTagger(context),
    loadParser(context),
    phrased ? loadPipeline(host, options, "phrasing") : undefined,
  ]);
  const runner = new Runner(file, context.settings.scores === "on", ...parts);
  return cases.map((test) => runner.run(test));
}
