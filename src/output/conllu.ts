import { type Features, NO_HEAD, type Token, type Utterance } from "../utterance/utterance.js";

const oneLine = (text: string): string => text.replace(/\s/g, " ");
const cell = (text: string): string => oneLine(text).trim() || "_";

function formatFeatures(feats: Features): string {
  return Object.entries(feats)
    .sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
    .map(([feature, value]) => `${feature}=${value}`)
    .join("|");
}

function formatToken(token: Token, index: number, last: boolean): string {
  const misc = [
    token.rule && `Rule=${token.rule.replace(/[|=\s]/g, encodeURIComponent)}`,
    token.spaceAfter || last ? "" : "SpaceAfter=No",
  ];
  const head = token.head === NO_HEAD ? 0 : token.head + 1;
  const tagging = [token.text, token.lemma, token.upos, "", formatFeatures(token.feats)];
  const arc = [String(head), token.relation || "dep", "", misc.filter(Boolean).join("|")];
  return [index + 1, ...[...tagging, ...arc].map(cell)].join("\t");
}

/** One block. A word whose attachment is open has HEAD 0 and the relation `dep`. */
export function toConllu({ id, text, tokens }: Utterance, analyses: bigint): string {
  const comments = [`# text = ${text.replace(/\s+/g, " ")}`, `# analyses = ${analyses}`];
  if (id !== undefined) comments.unshift(`# sent_id = ${oneLine(id)}`);
  const rows = tokens.map((token, index) => formatToken(token, index, index === tokens.length - 1));
  return `${[...comments, ...rows].join("\n")}\n\n`;
}
