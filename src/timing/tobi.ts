export interface Tone {
  level: "H" | "L";
  /** -1 for a downstep (!), 1 for an upstep (^). */
  step: number;
}

export interface Accent {
  leading: Tone[];
  starred: Tone;
  trailing: Tone[];
}

export interface Edge {
  phrase?: Tone;
  boundary?: Tone;
}

const PLAIN_HIGH: Tone = { level: "H", step: 0 };

function readTones(part: string): Tone[] {
  return [...part.matchAll(/([!^]?)([HL])/g)].map(([, mark, level]) => ({
    level: level as Tone["level"],
    step: mark === "!" ? -1 : mark === "^" ? 1 : 0,
  }));
}

/** Reads any accent label, such as L+H*, L*HL or H+!H*. One without tones counts as H*. */
export function readAccent(label: string): Accent {
  const [before, after = ""] = label.split("*");
  const leading = readTones(before);
  return { starred: leading.pop() ?? PLAIN_HIGH, leading, trailing: readTones(after) };
}

/** Reads any edge label, such as L-, L-H% or H%. A bare % has no tone. */
export function readEdge(label: string | null): Edge {
  const [last, first] = (label ?? "").split("-").reverse();
  return { phrase: readTones(first ?? "")[0], boundary: readTones(last).at(-1) };
}

/** Which way the voice goes at an edge. A high rise, as in a yes/no question, climbs from a high phrase accent. */
export function directionOf(label: string | null): "fall" | "level" | "rise" | "high rise" {
  const { phrase, boundary } = readEdge(label);
  if (boundary?.level === "H") return phrase?.level === "H" ? "high rise" : "rise";
  if (phrase?.level === "H") return boundary ? "level" : "rise";
  return boundary ? "fall" : "level";
}
