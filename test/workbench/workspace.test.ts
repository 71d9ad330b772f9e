import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readGrammar } from "../../src/grammar/read.js";
import { checkGrammar } from "../../src/grammar-tools/check.js";
import { Workspace } from "../../src/workbench/page/workspace.js";
import { root } from "../helpers.js";

const MAIN = "grammars/en/main.dug";
const NOUNS = "grammars/en/nouns.dug";

function shipped() {
  const workspace = new Workspace("en");
  workspace.learn([
    [MAIN, 'include "nouns.dug". % include "old.dug".'],
    [NOUNS, "NOUN :> ."],
  ]);
  return workspace;
}

describe("the workbench's grammar files", () => {
  it("holds only what differs from the shipped grammar", () => {
    const workspace = shipped();
    workspace.write(NOUNS, "NOUN :> det: DET.");
    expect(workspace.draft.files).toEqual([[NOUNS, "NOUN :> det: DET."]]);
    workspace.write(NOUNS, "NOUN :> .");
    expect(workspace.draft).toEqual({ main: MAIN, files: [] });
  });

  it("puts an opened file in the place of the one with its name", () => {
    const workspace = shipped();
    workspace.add([["nouns.dug", "PROPN :> ."]]);
    expect(workspace.draft).toEqual({ main: MAIN, files: [[NOUNS, "PROPN :> ."]] });
  });

  it("makes the file that nothing includes the main one, and finds parts in folders", () => {
    const workspace = shipped();
    workspace.add([
      ["verbs.dug", "VERB :> ."],
      ["old.dug", 'include "parts/verbs.dug".'],
    ]);
    expect(workspace.main).toBe("grammars/en/old.dug");
    expect(workspace.joined()).toContain("VERB :> .");
  });

  it.each(["en", "sv"])("joins the %s grammar into one file with the same rules", async (lang) => {
    const workspace = new Workspace(lang);
    const { files, grammar } = await checkGrammar(workspace.main, (path) =>
      readFileSync(join(root, path), "utf8"),
    );
    workspace.learn(files.map(({ file, text }) => [file, text]));
    const joined = await readGrammar("grammar.dug", () => workspace.joined());
    expect(joined.rules.length).toBe(grammar.rules.length);
    expect(joined.relations).toEqual(grammar.relations);
  });
});
