import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, scratch } from "../helpers.js";
import { seconds, textGrid } from "./corpus.js";

const SUBJECTS = ["farmer", "teacher", "captain", "doctor", "painter", "driver", "baker", "singer"];
const OBJECTS = ["door", "window", "letter", "box", "bottle", "gate", "parcel", "drawer"];

/** A reader who, unlike most, pauses after every subject. */
const FILES = SUBJECTS.flatMap((subject) =>
  OBJECTS.flatMap((object) => [
    [`${subject}-${object}.txt`, `The ${subject} opened the ${object} in the morning.`],
    [
      `${subject}-${object}.TextGrid`,
      textGrid({ words: seconds(`the ${subject} _ opened the ${object} in the morning`) }),
    ],
  ]),
);

test("a model learns a speaker's habit, reports the gain, and is loaded by --model", () => {
  const folder = scratch(Object.fromEntries(FILES));
  const model = join(folder, "speaker.model");
  const { status, stdout } = cli(["train", "phrasing", folder, "-o", model]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^all +\d+ +0\.0 \[.*\] +100\.0 \[.*\] +100\.0 /m);
  const breakAfterSubject = (...flags) =>
    JSON.parse(cli(["--format", "json", ...flags], "The sailor closed the hatch in the evening.").stdout)
      .words[1].break;
  expect(breakAfterSubject()).toBeLessThan(3);
  expect(breakAfterSubject("--model", model)).toBeGreaterThanOrEqual(3);
});

test("one sentence is too little", () => {
  const folder = scratch(Object.fromEntries(FILES.slice(0, 2)));
  const { status, stderr } = cli(["train", "phrasing", folder, "-o", join(folder, "speaker.model")]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/too little to learn from/)]);
});
