import { checkChoice, wrongCall } from "../../utterance/errors.js";
import type { Language } from "../../utterance/sentence.js";
import type { Warn } from "../../utterance/stage.js";
import type { WriteOptions, Writer } from "../writer.js";
import { openTag } from "../xml.js";
import { authoredIn } from "./authored.js";
import { type Dialect, type Limit, LOCALES, SSML_DIALECTS } from "./dialects.js";
import { type Piece, transition, type Wrapper } from "./pieces.js";
import { MEASURES, Meter, RequestPacker, ROOT_END } from "./requests.js";
import { SENTENCE_END, SentenceLayout } from "./sentence.js";

export const SSML_DIALECT_NAMES = Object.keys(SSML_DIALECTS) as (keyof typeof SSML_DIALECTS)[];

interface PieceWriter {
  push(pieces: readonly Piece[]): string;
  end(): string;
}

/** Where a long sentence goes on in a new line. From a pipe, eSpeak NG cuts a line at 1,000 bytes, even inside a tag. */
const LINE_BYTES = { atBreak: 400, anywhere: 700 };

/** One document of any size. Each sentence starts a line. */
function wholeDocument(root: string, limits: readonly Limit[], warn: Warn): PieceWriter {
  const meter = new Meter(limits);
  let open: readonly Wrapper[] | undefined;
  return {
    push(pieces) {
      let xml = open ? "" : root;
      let [column, lastCut] = [0, 0];
      for (const { wrappers, gap, body, cut } of pieces) {
        const wraps = gap === " " && column > (lastCut >= 3 ? LINE_BYTES.atBreak : LINE_BYTES.anywhere);
        const added = transition(open ?? [], wrappers, wraps ? "\n" : gap) + body;
        column = (wraps ? 0 : column) + MEASURES.bytes(added);
        xml += added;
        [open, lastCut] = [wrappers, cut];
      }
      const inside = open ?? [];
      const depth = inside.findIndex(({ close }) => close === SENTENCE_END);
      open = depth < 0 ? inside : inside.slice(0, depth);
      xml += transition(inside, open);
      meter.add(xml);
      return xml;
    },
    end() {
      const xml = transition(open ?? [], [], "\n") + ROOT_END;
      const passed = meter.passed(xml);
      if (passed) {
        const message = `The engine takes ${passed.most} ${passed.of} in a request, and this document has more. Use --split.`;
        warn({ code: "request-too-large", message });
      }
      return `${xml}\n`;
    },
  };
}

function limitsFor(split: WriteOptions["split"], { limits }: Dialect): readonly Limit[] {
  if (split === true) return limits;
  if (!Number.isInteger(split) || Number(split) < 1) {
    throw wrongCall(`split must be true or a whole number of 1 or more, not ${String(split)}.`);
  }
  return [{ most: Number(split), of: limits[0]?.of ?? "characters" }, ...limits.slice(1)];
}

function rootFor(lang: Language, { root }: Dialect): string {
  return openTag("speak", "xml:lang" in root ? { ...root, "xml:lang": LOCALES[lang] } : root);
}

/** SSML for the engine that `dialect` describes. */
export function dialectWriter(dialect: Dialect, { split, voice, onWarning }: WriteOptions): Writer {
  if (voice !== undefined && (typeof voice !== "string" || !dialect.elements.voice)) {
    throw wrongCall(
      "voice takes a name, and only in a dialect that has the element. Polly takes it with the request.",
    );
  }
  const limits = split === undefined || split === false ? undefined : limitsFor(split, dialect);
  // An element that spans several sentences is met in each.
  let [warned, warnedBefore] = [new Set<string>(), new Set<string>()];
  const warn: Warn = (warning) => {
    if (!warnedBefore.has(warning.message)) onWarning?.(warning);
    warned.add(warning.message);
  };
  let output: PieceWriter | undefined;
  let lang: Language | undefined;
  let [paragraph, index] = [0, 0];
  return {
    push(sentence) {
      [warned, warnedBefore] = [new Set(), warned];
      if (sentence.opens) paragraph++;
      const name = voice ?? dialect.voices?.[sentence.lang];
      lang ??= sentence.lang;
      const setting = {
        dialect,
        lang,
        voice: name ? { element: "voice", attributes: { name } } : undefined,
        paragraph,
        index: index++,
      };
      const pieces = new SentenceLayout(sentence, authoredIn(sentence, dialect, warn), setting).layOut();
      if (pieces.length === 0) return "";
      output ??= limits
        ? new RequestPacker(rootFor(lang, dialect), limits)
        : wholeDocument(rootFor(lang, dialect), dialect.limits, warn);
      return output.push(pieces);
    },
    end: () => output?.end() ?? "",
  };
}

export function ssmlWriter(options: WriteOptions): Writer {
  return dialectWriter(
    SSML_DIALECTS[checkChoice("dialect", options.dialect ?? "w3c", SSML_DIALECT_NAMES)],
    options,
  );
}
