import type { Language } from "../../utterance/sentence.js";
import { IPA_MARKS, type Notation } from "../phone-sets.js";

export interface Tag {
  element: string;
  attributes: Readonly<Record<string, string>>;
}

/** One bound on a request. */
export interface Limit {
  most: number;
  of: "characters" | "bytes" | "characters of text" | "voice and audio elements";
}

/** All that Caesura knows of one engine. */
export interface Dialect {
  /** The attributes of `speak`. An empty `xml:lang` is filled in. */
  root: Tag["attributes"];
  /** The elements that it takes, their attributes, and a pattern for each one's values. */
  elements: Readonly<Record<string, Readonly<Record<string, RegExp>>>>;
  /** The prefix of the vendor's own elements, which pass as the author wrote them. */
  vendor?: string;
  /** What takes the place of an element that it lacks. */
  standIns?: Readonly<Record<string, (attributes: Tag["attributes"]) => Tag | undefined>>;
  /** A request's size comes first. */
  limits: readonly Limit[];
  /** In ms. */
  longestBreak?: number;
  /** It reads `rate="50%"` as half as fast again, not as half the speed. */
  relativeRate?: boolean;
  /** It wants all speech in exactly one named voice, and these are the defaults. */
  voices?: Readonly<Record<Language, string>>;
  /** It does not go back to the former language at `</voice>`. */
  stickyVoice?: boolean;
  /** Goes around the word with a phrase's main accent. */
  nuclear?: Tag;
  /** It says "dot" for a full stop that follows a tag. */
  readsStopAfterTag?: boolean;
  /** Its tunes can be chosen by punctuation. */
  tunesByMark?: boolean;
  /** How pronunciations are written, and for which languages. Without it, as `ipa` has them. */
  notation?: Notation & { languages: readonly Language[] };
  /** Pronunciations stand in double square brackets, in place of the word. */
  inlinePhonemes?: boolean;
  /** The languages in which every word is given as phonemes. */
  allPhonemes?: readonly Language[];
}

export const LOCALES: Record<Language, string> = { en: "en-US", sv: "sv-SE", de: "de-DE", el: "el-GR" };

export const ANY = /^/;
const NAMESPACE = "http://www.w3.org/2001/10/synthesis";
const STRENGTH = /^(none|x-weak|weak|medium|strong|x-strong)$/;
const TIME = /^\d+(\.\d+)?m?s$/;
const MODERATE: Tag = { element: "emphasis", attributes: { level: "moderate" } };
const IPA = { marks: IPA_MARKS, markPlace: "before syllable" } as const;

const anyOf = (names: string): Record<string, RegExp> =>
  Object.fromEntries(names.split(" ").map((name) => [name, ANY]));

const COMMON = {
  p: {},
  s: {},
  break: { strength: STRENGTH, time: TIME },
  sub: anyOf("alias"),
  "say-as": anyOf("interpret-as format detail"),
};
const EMPHASIS = { level: /^(strong|moderate|none|reduced)$/ };

/** Engines have different names for the same thing. */
const STAND_INS: Dialect["standIns"] = {
  voice: (attributes) => ({ element: "lang", attributes }),
  lang: (attributes) => ({ element: "voice", attributes }),
  mark: ({ name }) => ({ element: "bookmark", attributes: { mark: name } }),
  bookmark: ({ mark }) => ({ element: "mark", attributes: { name: mark } }),
};

const w3c: Dialect = {
  root: { version: "1.1", xmlns: NAMESPACE, "xml:lang": "" },
  elements: {
    ...COMMON,
    emphasis: EMPHASIS,
    prosody: anyOf("pitch contour range rate duration volume"),
    phoneme: anyOf("alphabet ph type"),
    mark: anyOf("name"),
    lang: anyOf("xml:lang onlangfailure"),
    voice: anyOf("name gender age variant languages required ordering onvoicefailure"),
    audio: anyOf(
      "src clipBegin clipEnd repeatCount repeatDur soundLevel speed fetchtimeout fetchhint maxage maxstale",
    ),
  },
  standIns: STAND_INS,
  limits: [],
  nuclear: MODERATE,
  // People pipe the default dialect into eSpeak NG.
  readsStopAfterTag: true,
};

const POLLY_ELEMENTS = {
  ...COMMON,
  phoneme: { alphabet: /^(ipa|x-sampa|x-amazon-\w+)$/, ph: ANY },
  mark: anyOf("name"),
  lang: anyOf("xml:lang"),
};
const POLLY_PROSODY = {
  rate: /^(x-slow|slow|medium|fast|x-fast|([2-9]\d|1\d\d|200)%)$/,
  volume: /^([a-z-]+|[-+][\d.]+dB)$/,
};

const polly: Dialect = {
  root: {},
  elements: {
    ...POLLY_ELEMENTS,
    emphasis: { level: /^(strong|moderate|reduced)$/ },
    prosody: { ...POLLY_PROSODY, pitch: /^([a-z-]+|[-+][\d.]+%)$/ },
  },
  vendor: "amazon:",
  standIns: STAND_INS,
  limits: [
    { most: 6000, of: "characters" },
    { most: 3000, of: "characters of text" },
  ],
  longestBreak: 10_000,
  nuclear: MODERATE,
  notation: { sets: ["azure", "ipa"], ...IPA, languages: ["en", "sv", "de"] },
};

const pollyNeural: Dialect = {
  ...polly,
  elements: {
    ...POLLY_ELEMENTS,
    prosody: POLLY_PROSODY,
    // Spelling would move the whole sentence to the standard voice.
    "say-as": { ...COMMON["say-as"], "interpret-as": /^(?!characters$|spell-out$)/ },
  },
  // Most of Polly's own elements are for the standard voices.
  vendor: "amazon:domain",
  standIns: {
    ...STAND_INS,
    // Slower and louder, as the standard voices do it.
    emphasis: ({ level }) =>
      level === "none" || level === "reduced"
        ? undefined
        : { element: "prosody", attributes: { rate: "90%", volume: "+3dB" } },
  },
  nuclear: undefined,
};

const google: Dialect = {
  root: {},
  elements: {
    ...COMMON,
    "say-as": anyOf("interpret-as format detail language"),
    emphasis: EMPHASIS,
    prosody: { ...anyOf("rate volume"), pitch: /^([a-z-]+|[-+][\d.]+(st|%))$/ },
    phoneme: { alphabet: /^(ipa|x-sampa|yomigana|pinyin|jyutping)$/, ph: ANY },
    mark: anyOf("name"),
    lang: anyOf("xml:lang"),
    voice: anyOf("name gender variant language required ordering"),
    audio: anyOf("src clipBegin clipEnd repeatCount repeatDur soundLevel speed"),
  },
  standIns: STAND_INS,
  limits: [{ most: 5000, of: "bytes" }],
  notation: { sets: ["google", "ipa"], ...IPA, languages: ["en", "de"] },
};

const azure: Dialect = {
  root: { version: "1.0", xmlns: NAMESPACE, "xmlns:mstts": "https://www.w3.org/2001/mstts", "xml:lang": "" },
  elements: {
    ...COMMON,
    break: { strength: /^(x-weak|weak|medium|strong|x-strong)$/, time: TIME },
    emphasis: EMPHASIS,
    prosody: anyOf("pitch contour range rate volume"),
    phoneme: { alphabet: /^(ipa|sapi|ups|x-sampa)$/, ph: ANY },
    bookmark: anyOf("mark"),
    lang: anyOf("xml:lang"),
    voice: anyOf("name effect"),
    audio: anyOf("src"),
  },
  vendor: "mstts:",
  standIns: STAND_INS,
  limits: [
    { most: 64_000, of: "bytes" },
    // Ten minutes of slow speech.
    { most: 7000, of: "characters of text" },
    { most: 50, of: "voice and audio elements" },
  ],
  longestBreak: 20_000,
  relativeRate: true,
  voices: {
    en: "en-US-GuyNeural",
    sv: "sv-SE-SofieNeural",
    de: "de-DE-KatjaNeural",
    el: "el-GR-AthinaNeural",
  },
  notation: { sets: ["azure"], ...IPA, betweenSyllables: ".", languages: ["en", "sv"] },
};

const espeak: Dialect = {
  root: { "xml:lang": "" },
  elements: {
    ...COMMON,
    "say-as": { "interpret-as": /^(characters|tts:digits)$/ },
    emphasis: { level: /^(x-strong|strong|moderate|none|reduced)$/ },
    prosody: anyOf("pitch range rate volume"),
    mark: anyOf("name"),
    voice: anyOf("name gender age variant xml:lang"),
  },
  standIns: STAND_INS,
  limits: [],
  stickyVoice: true,
  nuclear: MODERATE,
  readsStopAfterTag: true,
  tunesByMark: true,
  notation: {
    sets: ["espeak"],
    marks: ["", "'", ","],
    markPlace: "before vowel",
    betweenSyllables: "|",
    showsAccents: true,
    languages: ["en", "sv", "de", "el"],
  },
  inlinePhonemes: true,
  allPhonemes: ["de"],
};

export const SSML_DIALECTS = { w3c, polly, "polly-neural": pollyNeural, google, azure, espeak };
