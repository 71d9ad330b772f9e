import { CHOICES, type Options, settle } from "../../utterance/options.js";
import type { Language } from "../../utterance/sentence.js";
import { STRATEGIES, type Strategies } from "../messages.js";
import { byId } from "./dom.js";

/** The languages that have a grammar, each with a text to start from. */
export const LANGUAGES: Partial<Record<Language, { name: string; sample: string }>> = {
  en: {
    name: "English",
    sample:
      "When the fog lifted, the old pilot watched a ship in the bay with his telescope.\n" +
      "It wasn't a Danish ship, it was a Swedish ship.\nDid she pay $85 for the crossing?\n",
  },
  sv: {
    name: "Svenska",
    sample: "När dimman försvann, såg den gamla fiskaren en båt i viken.\nKostar överfarten 85 kr?\n",
  },
};

/** A generator's input has no use for a grammar, and the stepper takes the place of `all`. */
const LEFT_OUT = ["de", "el", "concept", "sole", "all"];

const chooser = (name: keyof Strategies): HTMLSelectElement => byId(name);

export const readStrategies = (): Strategies =>
  Object.fromEntries(STRATEGIES.map((name) => [name, chooser(name).value])) as Strategies;

function setStrategies(options: Options): void {
  const settings = settle(options);
  for (const name of STRATEGIES) chooser(name).value = settings[name];
}

/** Fills the menus. A change of language sets phrasing and accents to that language's defaults. */
export function connectStrategies(onLanguage: () => void, onChange: () => void): void {
  for (const name of STRATEGIES) {
    const values = CHOICES[name].filter((value) => !LEFT_OUT.includes(value));
    chooser(name).append(
      ...values.map((value) => new Option(LANGUAGES[value as Language]?.name ?? value, value)),
    );
    chooser(name).onchange = onChange;
  }
  chooser("lang").onchange = () => {
    setStrategies({ ...readStrategies(), phrasing: undefined, accents: undefined });
    onLanguage();
  };
  setStrategies({ input: "text" });
}
