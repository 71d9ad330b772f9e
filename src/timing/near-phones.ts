import { isVowel } from "../utterance/ipa.js";
import { readRows } from "../utterance/table.js";
import { lazy } from "./lazy.js";
import { TABLES } from "./tables.generated.js";

export interface Inventory {
  has(phone: string): boolean;
}

const standIns = lazy(
  () =>
    new Map(
      readRows(TABLES.nearPhones).map(({ cells: [phone, ...near] }) => [
        phone,
        near.map((cell) => cell.split(" ")),
      ]),
    ),
);

const NEUTRAL_VOWELS = ["ə", "e"];
const DEEPEST_SEARCH = 3;

function search(phone: string, inventory: Inventory, depth: number): string[] | undefined {
  if (inventory.has(phone)) return [phone];
  if (depth === 0) return undefined;
  const letters = phone.match(/[\p{Ll}\p{Lo}]/gu) ?? [];
  for (const standIn of standIns().get(phone) ?? [letters]) {
    const found = standIn.map((part) => search(part, inventory, depth - 1));
    if (found.length > 0 && found.every((part) => part !== undefined)) return found.flat();
  }
  return undefined;
}

/** The phones of `inventory` that come nearest to `phone`. For a consonant there may be none. */
export function nearestPhones(phone: string, inventory: Inventory): string[] {
  for (let depth = 0; depth <= DEEPEST_SEARCH; depth++) {
    const found = search(phone, inventory, depth);
    if (found) return found;
  }
  return isVowel(phone) ? NEUTRAL_VOWELS.filter((vowel) => inventory.has(vowel)).slice(0, 1) : [];
}
