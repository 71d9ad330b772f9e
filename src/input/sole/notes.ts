import type { BreakIndex } from "../../utterance/sentence.js";
import type { SoleNotes } from "../../utterance/sole.js";
import { isPitchAccent, type ToneGroups } from "../../utterance/tobi-groups.js";
import type { Fixed } from "../../utterance/utterance.js";
import type { XmlElement } from "../../utterance/xml.js";
import { soleError } from "./document.js";

/** Our break index for each of GR-ToBI's, whose 2 is an intermediate phrase. */
const GR_TOBI_BREAKS: BreakIndex[] = [0, 1, 3, 4];

function attribute(element: XmlElement, name: string, form: RegExp, wanted: string): string | undefined {
  const value = element.attributes[name]?.trim();
  if (value === undefined || form.test(value)) return value;
  throw soleError(element, `${name} should be ${wanted}, not "${value}".`);
}

/** What a phrase says of itself, over what the phrase around it says. A noun phrase starts afresh. */
export function readNotes(element: XmlElement, outer: SoleNotes): SoleNotes {
  const flag = (name: string): boolean | undefined => {
    const value = attribute(element, name, /^(?:true|false)$/, "true or false");
    return value === undefined ? undefined : value === "true";
  };
  const count = attribute(element, "mentioned-count", /^\d{1,9}$/, "a whole number");
  const stated = attribute(element, "newness", /^(?:new|old)$/, "new or old") as SoleNotes["newness"];
  const [genitive, accusative] = [flag("genitive-deixis"), flag("accusative-deixis")];
  const inherited = element.attributes["phrase-type"]?.toUpperCase() === "NP" ? {} : outer;
  return {
    newness: stated ?? (count === undefined ? inherited.newness : Number(count) > 0 ? "old" : "new"),
    arg2: flag("arg2") ?? inherited.arg2,
    deixis: genitive ? "genitive" : accusative ? "accusative" : inherited.deixis,
    properGroup: flag("proper-group") ?? inherited.properGroup,
  };
}

/** The paper's three levels of focus, for a noun of a phrase with these notes. */
export function focusOf({
  newness,
  arg2,
  properGroup,
  deixis,
}: SoleNotes): "strong" | "normal" | "weak" | undefined {
  if (newness && arg2 && properGroup && deixis) return newness === "new" ? "strong" : "normal";
  return newness === "old" ? "weak" : undefined;
}

/** What the notes lay down for a word. Weak focus is plain givenness, and leaves the accent to the strategy. */
export function fixedByNotes(notes: SoleNotes, noun: boolean): Fixed {
  const focus = noun ? focusOf(notes) : undefined;
  const status: Fixed = notes.newness ? { status: notes.newness === "old" ? "given" : "new" } : {};
  if (focus !== "strong" && focus !== "normal") return status;
  return { ...status, focus: true, prominence: focus === "strong" ? 2 : 1 };
}

/** The GR-ToBI labels on a `w`, in their groups. */
export function readLabels(element: XmlElement, groups: ToneGroups): Fixed {
  const tone = (name: "accent" | "endtone"): string | undefined => {
    const mark = element.attributes[name]?.trim();
    const fits = (main: string): boolean => isPitchAccent(main) === (name === "accent");
    const main = groups.get(mark);
    if (mark === undefined || (main && fits(main))) return main;
    const choices = [...new Set(groups.values())].filter(fits).join(", ");
    throw soleError(element, `"${mark}" is no ${name} of GR-ToBI. Choose from: ${choices}.`);
  };
  const index = attribute(element, "bi", /^[0-3][-smp?]*$/, "a GR-ToBI break index from 0 to 3");
  const [accent, endtone] = [tone("accent"), tone("endtone")];
  return {
    ...(index && { break: GR_TOBI_BREAKS[Number(index[0])] }),
    ...(accent && { accent, prominence: 1 }),
    ...(endtone && { tone: endtone }),
  };
}
