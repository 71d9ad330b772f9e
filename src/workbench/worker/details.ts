import type { Place } from "../../utterance/errors.js";
import type { Token, Word } from "../../utterance/utterance.js";
import { baseName, type Detail, type Fact } from "../messages.js";
import type { Attachment } from "./attachments.js";

const BREAKS = ["Clitic boundary", "Word boundary", "Unrealised φ boundary", "Minor break", "Major break"];
const MOST_RIVALS = 8;

const fact = (name: string, value: string | null | undefined): Fact[] => (value ? [{ name, value }] : []);

const link = (name: string, place: Required<Place> | undefined): Fact[] =>
  place ? [{ name, value: `${baseName(place.file)}:${place.line}`, place }] : [];

const withReason = (value: string, reason: string | undefined): string =>
  reason ? `${value}: ${reason}` : value;

function tagOf({ upos, lemma, feats }: Token): string {
  const features = Object.entries({ lemma, ...feats }).map(([name, value]) => `${name}=${value}`);
  return `${upos}(${features.join(", ")})`;
}

export function describeArc(tokens: readonly Token[], at: number, attachment: Attachment): Detail {
  const { head, relation, open, certainty, licence, rivals } = attachment;
  const rule = (tokens[head] ? licence?.arc?.rule : licence?.rule)?.place;
  const slot = licence?.arc?.slot.place;
  const others = rivals.map((rival) => `${rival.relation} of “${tokens[rival.head].text}”`);
  const more = others.length > MOST_RIVALS ? ` and ${others.length - MOST_RIVALS} more` : "";
  return {
    title: `${relation}: ${tokens[head] ? `${tokens[head].text} → ` : ""}${tokens[at].text}`,
    rule,
    facts: [
      ...link("Rule", rule),
      ...fact("Rule", !rule && tokens[head] ? "none; the arc joins fragments by its score alone" : ""),
      ...link("Dependent", slot),
      ...fact("Certainty", `${Math.round(certainty * 100)}%${open ? ", left open in a flat analysis" : ""}`),
      ...fact("Could be", others.slice(0, MOST_RIVALS).join(", ") + more),
    ],
  };
}

export function describeToken(token: Token, { licence }: Attachment): Detail {
  const rule = licence?.rule?.place;
  return { title: token.text, rule, facts: [...fact("Tag", tagOf(token)), ...link("Heads the rule", rule)] };
}

export function describeWord(word: Word, token: Token): Detail {
  const { accent, nuclear, why } = word;
  return {
    title: `${word.spoken} /${word.ipa}/`,
    facts: [
      ...fact(nuclear ? "Nuclear accent" : "Accent", withReason(accent ?? "none", why?.accent)),
      ...fact("Status", word.focus ? `${word.status}, in focus` : word.status),
      ...fact("Tag", tagOf(token)),
      // A stronger break is drawn, and gives its own reason.
      ...fact("No break", word.break < 2 ? why?.break : ""),
    ],
  };
}

export function describeBreak({ spoken, tone, pause, why, break: index }: Word): Detail {
  return {
    title: `${BREAKS[index]} after “${spoken}”`,
    facts: [
      ...fact("Break", withReason(String(index), why?.break)),
      ...fact("Tone", tone && withReason(tone, why?.tone)),
      ...fact("Pause", pause > 0 ? `${pause} ms` : ""),
    ],
  };
}
