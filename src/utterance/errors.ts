/** Where in a file or text something is. Lines and columns count from 1. */
export interface Place {
  file?: string;
  line?: number;
  column?: number;
}

/** Something that did not stop the work, but that the user should hear of. */
export interface Warning {
  code: string;
  message: string;
  /** UTF-16 offsets into the input. */
  start?: number;
  end?: number;
}

export function describePlace({ file, line, column }: Place): string {
  if (file !== undefined) return [file, line, column].filter((part) => part !== undefined).join(":");
  if (line === undefined) return "";
  return column === undefined ? `line ${line}` : `line ${line}, column ${column}`;
}

/** Bad input. The message gives the place, the cause and a remedy; `code` is stable. */
export class CaesuraError extends Error {
  override readonly name: string = "CaesuraError";

  constructor(
    readonly code: string,
    readonly problem: string,
    readonly place: Place = {},
  ) {
    super([describePlace(place), problem].filter(Boolean).join(": "));
  }
}

/** A wrong call, as against bad input: the command exits with 2. */
export function wrongCall(problem: string): CaesuraError {
  return new CaesuraError("wrong-call", problem);
}

export function checkChoice<T extends string>(option: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw wrongCall(`"${String(value)}" is no value of ${option}. Choose from: ${choices.join(", ")}.`);
}

export function placeOf(text: string, offset: number, file?: string): Place {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { file, line: lines.length, column: lines[lines.length - 1].length + 1 };
}
