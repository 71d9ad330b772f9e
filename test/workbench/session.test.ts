import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { load } from "../../src/index.js";
import { createHost } from "../../src/node/host.js";
import { settle } from "../../src/utterance/options.js";
import { createSession } from "../../src/workbench/worker/session.js";
import { root } from "../helpers.js";

const MAIN = "grammars/en/main.dug";

const decisionsOf = ({ words }) => words.map((word) => [word.spoken, word.regent, word.accent, word.break]);

test.each([
  "The old pilot watched a ship in the bay with his telescope.",
  "She saw the man with the dog in the park near the station on Monday.",
  "They put the box on the table in the kitchen with the green door.",
])("the workbench gives the arcs, phrases and accents of --grammar: %s", async (text) => {
  const grammar = join(root, MAIN);
  const replies = [];
  await createSession(createHost(), (reply) => replies.push(reply))({
    text,
    strategies: settle({ input: "text" }),
    draft: { main: MAIN, files: [[MAIN, `${readFileSync(grammar, "utf8")}% Edited.`]] },
    caret: 0,
    view: "words",
  });
  const [sentence] = (await load({ grammar })).analyze(text);
  expect(decisionsOf(replies.at(-1).result.shown.sentence)).toEqual(decisionsOf(sentence));
});
