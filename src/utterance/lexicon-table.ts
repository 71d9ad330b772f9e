import type { Place } from "./errors.js";
import {
  arpabetToIpa,
  badLexicon,
  checkedIpa,
  type LexiconEntry,
  universalTags,
  unknownTag,
} from "./lexicon-entry.js";
import type { Language } from "./sentence.js";
import { readRows } from "./table.js";

const BRACKETED = /^(?:\/(.*)\/|\[(.*)\])$/;
/** Letters and marks that no ordinary spelling of our languages has. */
const ONLY_IN_IPA = /[\u0250-\u02af\u02c8\u02cc\u02d0]/;
const HEADING = /^(word|written|grapheme|term)\t(reading|pronunciation|ipa|phonemes?|alias|spoken)\b/i;
/** What stands in for tabs in a row that has none, the likeliest first. */
const SEPARATORS = [/ = /, / {2,}/, /;/, /,/];

/** A spreadsheet puts some cells in double quotes, and doubles those inside. */
function unquote(cell: string): string {
  return /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;
}

function splitOutsideQuotes(row: string, separator: RegExp): string[] {
  const cells = [""];
  row.split('"').forEach((piece, index) => {
    const [first, ...rest] = index % 2 === 1 ? [piece] : piece.split(separator);
    cells[cells.length - 1] += (index > 0 ? '"' : "") + first;
    for (const cell of rest) cells.push(cell);
  });
  return cells;
}

function splitUntabbed(row: string): string[] {
  const spaced = /^([^/[]*[^\s/[,;=]) (\/[^/]*\/|\[[^\]]*\])(?: (.*))?$/.exec(row);
  if (spaced) return [spaced[1], spaced[2], spaced[3] ?? ""];
  for (const separator of SEPARATORS) {
    const cells = splitOutsideQuotes(row, separator);
    if (cells.length > 1) return cells;
  }
  const [written, ...rest] = row.split(" ");
  const reading = rest.join(" ");
  return ONLY_IN_IPA.test(reading) || arpabetToIpa(reading) ? [written, reading] : [row];
}

function readReading(reading: string, lang: Language, place: Place): Pick<LexiconEntry, "ipa" | "alias"> {
  const bracketed = BRACKETED.exec(reading);
  const inner = bracketed ? (bracketed[1] ?? bracketed[2]).trim() : reading;
  const converted = arpabetToIpa(inner);
  if (converted) return { ipa: converted };
  return bracketed || ONLY_IN_IPA.test(inner) ? { ipa: checkedIpa(inner, lang, place) } : { alias: reading };
}

function readTags(cell: string, place: Place): string[] {
  return (cell.match(/[^\s,|]+/g) ?? []).flatMap((name) => {
    const tags = universalTags(name);
    if (!tags) throw unknownTag(name, place);
    return tags;
  });
}

/** Reads rows of a written form, its reading (/IPA/, ARPAbet or words) and, if wanted, parts of speech. */
export function readLexiconTable(text: string, file: string, lang: Language): LexiconEntry[] {
  const entries: LexiconEntry[] = [];
  for (const { cells: tabbed, line } of readRows(text)) {
    const place = { file, line };
    const filled = tabbed.filter(Boolean);
    const split = filled.length > 1 ? filled : splitUntabbed(filled[0]);
    const cells = split.map((cell) => unquote(cell.trim())).filter(Boolean);
    if (cells.length === 0 || cells[0].startsWith("# ")) continue;
    if (entries.length === 0 && HEADING.test(cells.join("\t"))) continue;
    const [written, reading, ...rest] = cells;
    if (!reading) {
      throw badLexicon(`"${written}" has no reading. Add a tab, then /IPA/ or the words to say.`, place);
    }
    if (BRACKETED.test(written) && ONLY_IN_IPA.test(written)) {
      throw badLexicon(`"${written}" is a reading. Put the written form first.`, place);
    }
    const tags = readTags(rest.join(" ").split("#")[0], place);
    entries.push({ written, tags, ...readReading(reading, lang, place) });
  }
  return entries;
}
