import { readPitch, readRate } from "../../timing/delivery.js";
import { readTime } from "../../utterance/markup-values.js";
import { ANY, type Dialect, type Tag } from "./dialects.js";

/** An element means nothing without these attributes. */
const REQUIRED = new Map([
  ["audio", ["src"]],
  ["bookmark", ["mark"]],
  ["lang", ["xml:lang"]],
  ["mark", ["name"]],
  ["phoneme", ["alphabet", "ph"]],
  ["say-as", ["interpret-as"]],
  ["sub", ["alias"]],
]);
const MAY_BE_BARE = new Set(["break", "emphasis", "p", "s"]);
const NAME = /^[a-z][\w.-]*$/i;

const own = <T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

const percentChange = (factor: number): string =>
  `${factor < 1 ? "" : "+"}${Math.round((factor - 1) * 100)}%`;

/** Ways to write a value with the same meaning, the best for the dialect first. */
function spellings(name: string, value: string, dialect: Dialect): string[] {
  const time = name === "time" ? readTime(value) : undefined;
  if (time !== undefined) {
    const longest = dialect.longestBreak ?? time;
    return time > longest ? [`${longest}ms`] : [value, `${time}ms`];
  }
  const rate = name === "rate" && /\d/.test(value) ? readRate(value) : undefined;
  if (rate !== undefined)
    return dialect.relativeRate ? [percentChange(rate)] : [value, `${Math.round(rate * 100)}%`];
  const semitones = name === "pitch" ? readPitch(value) : undefined;
  return semitones === undefined ? [value] : [value, percentChange(2 ** (semitones / 12))];
}

function isVendors(element: string, { vendor }: Dialect): boolean {
  return vendor !== undefined && element.startsWith(vendor) && NAME.test(element.replace(":", ""));
}

/** The element with the attributes that the dialect takes, unless too few are left. */
function narrow({ element, attributes }: Tag, dialect: Dialect): Tag | undefined {
  const vendors = isVendors(element, dialect);
  const patterns = own(dialect.elements, element);
  if (!patterns && !vendors) return undefined;
  const given = Object.entries(element === "phoneme" ? { alphabet: "ipa", ...attributes } : attributes);
  const kept = given.flatMap(([name, value]) => {
    const pattern = vendors && NAME.test(name) ? ANY : own(patterns, name);
    const spelling =
      pattern && value !== undefined
        ? spellings(name, value, dialect).find((way) => pattern.test(way))
        : undefined;
    return spelling === undefined ? [] : [[name, spelling]];
  });
  if (kept.length === 0 && (given.length > 0 || !(vendors || MAY_BE_BARE.has(element)))) return undefined;
  const required = element === "voice" && dialect.voices ? ["name"] : (REQUIRED.get(element) ?? []);
  const tag: Tag = { element, attributes: Object.fromEntries(kept) };
  return required.every((name) => name in tag.attributes) ? tag : undefined;
}

/** The nearest that the dialect has to an element, if anything. */
export function adapt(tag: Tag, dialect: Dialect): Tag | undefined {
  const narrowed = narrow(tag, dialect);
  if (narrowed) return narrowed;
  const standIn = own(dialect.standIns, tag.element)?.(tag.attributes);
  return standIn && narrow(standIn, dialect);
}

/** The attributes of `tag` that `adapted`, the same element, has lost. */
export function lostAttributes(tag: Tag, adapted: Tag): string[] {
  if (adapted.element !== tag.element) return [];
  return Object.keys(tag.attributes).filter((name) => !(name in adapted.attributes));
}
