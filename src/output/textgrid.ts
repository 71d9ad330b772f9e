import { type Stretch, stressedSyllable, timeSentence } from "../timing/timeline.js";
import { printable, type Writer } from "./writer.js";

/** A point is a stretch that starts where it ends. */
interface Label extends Stretch {
  text: string;
}

const seconds = (ms: number): string => String(ms / 1000);
const quoted = (text: string): string => `"${printable(text).replaceAll('"', '""')}"`;

/** Praat wants an interval tier to cover the whole time. */
function withSilences(labels: readonly Label[], end: number): Label[] {
  const filled: Label[] = [];
  const silenceUntil = (time: number): void => {
    const start = filled.at(-1)?.end ?? 0;
    if (start < time) filled.push({ start, end: time, text: "" });
  };
  for (const label of labels) {
    silenceUntil(label.start);
    filled.push(label);
  }
  silenceUntil(end);
  return filled;
}

function writeTier(
  name: string,
  kind: "intervals" | "points",
  labels: readonly Label[],
  end: number,
): string {
  const intervals = kind === "intervals";
  const items = (intervals ? withSilences(labels, end) : labels).map(({ start, end, text }, index) => {
    const fields = intervals
      ? [`xmin = ${seconds(start)}`, `xmax = ${seconds(end)}`, `text = ${quoted(text)}`]
      : [`number = ${seconds(start)}`, `mark = ${quoted(text)}`];
    return [`${kind} [${index + 1}]:`, ...fields].join("\n            ");
  });
  const head = [
    `class = "${intervals ? "IntervalTier" : "TextTier"}"`,
    `name = "${name}"`,
    "xmin = 0",
    `xmax = ${seconds(end)}`,
    `${kind}: size = ${items.length}`,
  ];
  return [...head, ...items].map((line) => `        ${line}\n`).join("");
}

/** Praat's long text format, with the tiers of ToBI. A tier states its size first, so all comes at the end. */
export function textGridWriter(): Writer {
  const [words, phones, tones, breaks]: Label[][] = [[], [], [], []];
  let now = 0;
  const add = (tier: Label[], text: string, start: number, end = start): void => {
    tier.push({ text, start: now + start, end: now + end });
  };
  return {
    push(sentence) {
      const timeline = timeSentence(sentence);
      for (const timed of timeline.words) {
        const { word, start, end } = timed;
        const vowel = stressedSyllable(timed)?.nucleus ?? timed;
        add(words, word.spoken, start, end);
        for (const phone of timed.syllables.flatMap(({ phones }) => phones))
          add(phones, phone.phone, phone.start, phone.end);
        if (word.accent) add(tones, word.accent, Math.round((vowel.start + vowel.end) / 2));
        if (word.tone) add(tones, word.tone, end);
        add(breaks, String(word.break), end);
      }
      now += timeline.duration;
      return "";
    },
    end() {
      if (now === 0) return "";
      const tiers = [
        writeTier("words", "intervals", words, now),
        writeTier("phones", "intervals", phones, now),
        writeTier("tones", "points", tones, now),
        writeTier("breaks", "points", breaks, now),
      ];
      const head = 'File type = "ooTextFile"\nObject class = "TextGrid"\n\n';
      const sizes = `xmin = 0\nxmax = ${seconds(now)}\ntiers? <exists>\nsize = ${tiers.length}\nitem []:\n`;
      return head + sizes + tiers.map((tier, index) => `    item [${index + 1}]:\n${tier}`).join("");
    },
  };
}
