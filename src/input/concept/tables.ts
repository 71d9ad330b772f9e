import type { Context } from "../../utterance/stage.js";
import { readRows } from "../../utterance/table.js";

export interface Category {
  headTags: string[];
  continuedBy: string[];
  recursiveSide: string;
}

export interface Arc {
  relation: string;
  underNoun: string;
  /** It depends on its sister even where it heads the phrase. */
  functional: boolean;
}

export interface DiscourseRelation {
  pause: number;
  shift: number;
}

/** The data files under `lexicon/concept/`. */
export interface Tables {
  categories: Map<string, Category>;
  arcs: Map<string, Arc>;
  relations: Map<string, DiscourseRelation>;
}

export async function loadTables({ assets, settings }: Context): Promise<Tables> {
  const load = async <T>(name: string, read: (cells: string[]) => T): Promise<Map<string, T>> => {
    const rows = readRows(await assets.text(`lexicon/concept/${name}.tsv`));
    return new Map(rows.map(({ cells: [key, ...rest] }) => [key, read(rest)]));
  };
  const [categories, arcs, relations] = await Promise.all([
    load("categories", ([heads, continuations, sides]) => {
      const [usual, ...exceptions] = sides.split(" ");
      const own = exceptions.find((side) => side.startsWith(`${settings.lang}:`))?.split(":")[1];
      return {
        headTags: heads.split(" "),
        continuedBy: continuations.split(" "),
        recursiveSide: own ?? usual,
      };
    }),
    load("arcs", ([marked, underNoun]) => {
      const relation = marked.replace("<", "");
      return { relation, underNoun: underNoun ?? relation, functional: relation !== marked };
    }),
    load("discourse", ([pause, shift]) => ({ pause: Number(pause), shift: Number(shift) })),
  ]);
  return { categories, arcs, relations };
}
