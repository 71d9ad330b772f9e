import { wrongCall } from "../../utterance/errors.js";
import { bestCut } from "../cut.js";
import type { Limit } from "./dialects.js";
import { type Piece, transition } from "./pieces.js";

export const ROOT_END = "</speak>";

const encoder = new TextEncoder();

export const MEASURES: Record<Limit["of"], (xml: string) => number> = {
  characters: (xml) => xml.length,
  bytes: (xml) => (/^[ -~]*$/.test(xml) ? xml.length : encoder.encode(xml).length),
  "characters of text": (xml) => xml.replace(/<[^<>]*>/g, "").length,
  "voice and audio elements": (xml) => xml.match(/<(?:voice|audio) /g)?.length ?? 0,
};

/** Counts a growing request against its limits. */
export class Meter {
  private readonly used: number[];

  constructor(private readonly limits: readonly Limit[]) {
    this.used = limits.map(() => 0);
  }

  add(xml: string): void {
    this.limits.forEach(({ of }, index) => {
      this.used[index] += MEASURES[of](xml);
    });
  }

  /** The limit that the request would pass if it ended in `rest`. */
  passed(rest = ""): Limit | undefined {
    return this.limits.find(({ most, of }, index) => this.used[index] + MEASURES[of](rest) > most);
  }
}

/** Packs pieces into whole documents, one a line. Each ends at the strongest boundary that keeps the limits. */
export class RequestPacker {
  private pieces: Piece[] = [];
  /** The markup of each piece that is known to fit. */
  private written: string[] = [];
  private meter: Meter;

  constructor(
    private readonly root: string,
    private readonly limits: readonly Limit[],
  ) {
    this.meter = this.newMeter();
  }

  /** Gives the requests that are now full. */
  push(pieces: readonly Piece[]): string {
    for (const piece of pieces) this.pieces.push(piece);
    let requests = "";
    let from = 0;
    while (from + this.written.length < this.pieces.length) {
      const at = from + this.written.length;
      const { wrappers, gap, body } = this.pieces[at];
      const xml =
        (at > from
          ? transition(this.pieces[at - 1].wrappers, wrappers, gap && " ")
          : transition([], wrappers)) + body;
      this.meter.add(xml);
      const passed = this.meter.passed(transition(wrappers, []));
      if (!passed) this.written.push(xml);
      else if (at === from) throw tooSmall(passed, body);
      else {
        const end = bestCut(from, at, (index) => this.pieces[index].cut);
        requests += this.close(from, end);
        from = end;
      }
    }
    if (from > 0) this.pieces = this.pieces.slice(from);
    return requests;
  }

  end(): string {
    const request = this.pieces.length > 0 ? this.close(0, this.pieces.length) : "";
    this.pieces = [];
    return request;
  }

  private close(from: number, end: number): string {
    const content =
      this.written.slice(0, end - from).join("") + transition(this.pieces[end - 1].wrappers, []);
    this.written = [];
    this.meter = this.newMeter();
    return `${this.root}${content}${ROOT_END}\n`;
  }

  private newMeter(): Meter {
    const meter = new Meter(this.limits);
    meter.add(this.root + ROOT_END);
    return meter;
  }
}

function tooSmall({ most, of }: Limit, body: string): Error {
  return wrongCall(
    `A request of ${most} ${of} cannot hold ${body.slice(0, 60)} with its tags. Split at a larger size.`,
  );
}
