import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { load, type Sentence, type Warning } from "../../src/index.js";
import { readRows } from "../../src/utterance/table.js";
import { analyze, sample, say, sounds, tune } from "../concept/support.js";
import { cli, root, scratch } from "../helpers.js";
import { lacks } from "../programs.js";

const gtobi = { concept: 'tones="gtobi"' };
const spoken = ({ words }: Sentence): string => words.map((word) => word.spoken).join(" ");

describe("segments, syllables and stress", () => {
  const cases = readRows(readFileSync(join(root, "test/two-level/german.tsv"), "utf8")).map(
    ({ cells }) => cells,
  );

  test.each(cases)("%s", async (_, content, ipa) => {
    expect(sounds(await say(content))).toBe(ipa);
  });

  test("a clitic's host has break 0, and no clitic leans across a phrase's end", async () => {
    expect((await say("Heute gibt es Regen")).words[1].break).toBe(0);
    expect(sounds(await say('<w break="minor">kommt</w> <w break="none">es</w> bald'))).toBe(
      "ˈkɔmt ʔɛs ˈbalt",
    );
  });

  test('in a weather report, "Wetter" loses its stress in compounds, and only it', async () => {
    const sentence = await say("Wetterlage Wetter Regenwetter Windstärke", { concept: 'domain="weather"' });
    expect(sounds(sentence)).toBe("vɛtɐˈlaːɡə ˈvɛtɐ ˈʁeːɡənˌvɛtɐ ˈvɪntˌʃtɛɐ̯kə");
  });

  test("a user lexicon wins, and the rules leave its sounds alone", async () => {
    const lexicon = join(scratch({ "own.tsv": "Job\t/ˈdʒɔb/\n" }), "own.tsv");
    const { words } = await say("Der Job", { ...gtobi, lexicon });
    expect(words[1]).toMatchObject({ ipa: "ˈdʒɔb", pinned: true, accent: "H*" });
  });

  test("every string of German letters gets sounds", async () => {
    const word = fc.string({
      unit: fc.constantFrom(..."abcdefghijklmnopqrstuvwxyzäöüßéeeian"),
      minLength: 1,
      maxLength: 14,
    });
    const sounded = fc.asyncProperty(word, async (text) => {
      expect(sounds(await say(text, gtobi))).toMatch(/ˈ.*[aeiouyøœɐɔəɛɪʊʏ]/);
    });
    await fc.assert(sounded, { seed: 5, numRuns: 500 });
  });
});

describe("words", () => {
  test.each([
    ["Tag", "Case=Dat|Number=Plur", "Tagen"],
    ["Tag", "Case=Gen", "Tages"],
    ["Haus", "Number=Plur", "Häuser"],
    ["Arzt", "Number=Plur", "Ärzte"],
    ["Schneesturm", "Case=Dat|Number=Plur", "Schneestürmen"],
    ["der", "Case=Dat|Gender=Fem", "der"],
    ["ein", "Case=Acc|Gender=Masc", "einen"],
    ["kalt", "Case=Nom|Gender=Masc", "kalter"],
    ["kalt", "Case=Nom|Gender=Masc|Declension=Weak", "kalte"],
    ["kalt", "Degree=Cmp|Case=Dat|Gender=Neut", "kälterem"],
    ["regnen", "Person=3", "regnet"],
    ["wehen", "Person=3|Number=Plur|Tense=Past", "wehten"],
    ["wehen", "VerbForm=Part|Tense=Past", "geweht"],
    ["fallen", "Person=3", "fällt"],
    ["steigen", "Person=3|Number=Plur|Tense=Past", "stiegen"],
    ["sehen", "Person=3|Tense=Past", "sah"],
    ["sein", "Person=3|Number=Plur", "sind"],
  ])("%s with %s is %s", async (lemma, feats, form) => {
    const pos = lemma === "sein" ? 'pos="AUX"' : "";
    expect(spoken(await say(`<lemma ${pos} feats="${feats}">${lemma}</lemma>`))).toBe(form);
  });

  test("a lemma that the lexicon lacks is spoken as written, and an unknown sign not at all, with warnings", async () => {
    const warnings: Warning[] = [];
    const front = await load({
      input: "concept",
      lang: "de",
      onWarning: (warning) => warnings.push(warning),
    });
    const [sentence] = front.analyze(
      '<concept><sentence><lemma feats="Number=Plur">Igel</lemma> ☂</sentence></concept>',
    );
    expect([spoken(sentence), ...warnings.map(({ code }) => code)]).toEqual([
      "Igel",
      "unknown-sign",
      "unknown-lemma",
    ]);
  });

  test("numbers and signs are read", async () => {
    expect(spoken(await say("-5 °C, 3,5 % und 1.200 €"))).toBe(
      "minus fünf Grad Celsius drei Komma fünf Prozent und eintausendzweihundert Euro",
    );
  });
});

describe("intonation", () => {
  const emph = (words: string): string => words.replace(/\p{L}+/gu, '<w emph="yes">$&</w>');

  test.each([
    [
      "L-H% needs two syllables after a rise",
      '<w break="major">Nachmittag</w> Eis',
      "Nachmittag/H* L-H% Eis/H* L-L%",
    ],
    ["one is too few", '<w break="major">Regen</w> Eis', "Regen/H* H-L% Eis/H* L-L%"],
    ["after a fall it needs none", '<w break="major" given="yes">Wind</w> Eis', "Wind/H+L* L-H% Eis/H* L-L%"],
    ["EMPH", `${emph("starker")} Wind`, "starker/L+H* Wind L-L%"],
    ["GIVEN", '<w given="yes" topic="yes">Wind</w> kommt', "Wind kommt/H* L-L%"],
    ["three accents fit a phrase", emph("Eis Wind Schnee"), "Eis/L+H* Wind/L+H* Schnee/L+H* L-L%"],
    [
      "a fourth needs a new one",
      emph("Eis Wind Schnee Frost"),
      "Eis/L+H* Wind/L+H* Schnee/L+H* H-L% Frost/L+H* L-L%",
    ],
    [
      "which starts at a minor break if there is one",
      `<span break="minor">${emph("Eis Wind")}</span> ${emph("Schnee Frost")}`,
      "Eis/L+H* Wind/L+H* H-L% Schnee/L+H* Frost/L+H* L-L%",
    ],
  ])("%s", async (_, content, want) => {
    expect(tune(await say(content, gtobi))).toBe(want);
  });

  test("the paper's own rules run as a file, and German words are still finished", async () => {
    const paper = `
      <Vowel> ::= ["a:" a "e:" I @];
      <RisingT> ::= H* | L+H* | L*+H;
      <FallingT> ::= L* | H+L* | H+!H*;
      <UnaccSyll> ::= <Vowel>;
      pairs T:H* T:0 B:L-H% B:H-L% B:0;
      T:0 <= _ filter(Acc=No) | , <Vowel> _;
      B:0 <=> _ filter(Break=1|2);
      B:L-L% <=> _ filter(Mode=statement, Final=Yes);
      B:L-H% => <FallingT> <UnaccSyll>* _ | <RisingT> <UnaccSyll> <UnaccSyll>+ _
        ignore [^ <Vowel> <RisingT> <FallingT>];`;
    const rules = join(scratch({ "paper.twol": paper }), "paper.twol");
    const sentence = await say('<w break="major">Nachmittag</w> <w break="major">Regen</w> sonnig', {
      rules,
    });
    expect(tune(sentence)).toBe("Nachmittag/H* L-H% Regen/H* H-L% sonnig/H* L-L%");
    expect(sounds(sentence)).toBe("ˈnaːxˌmɪtaːk ˈʁeːɡən ˈzɔnɪç");
  });

  test("rules that put no syllable boundaries leave the stress in its place", async () => {
    const rules = join(scratch({ "r.twol": "k:g <=> _ u;" }), "r.twol");
    expect(sounds(await say("Dokument", { rules }))).toBe("doɡuˈmɛnt");
  });

  test("a yes/no question rises", async () => {
    expect(tune(await say("Regnet es", { ...gtobi, sentence: 'mode="yes-no"' }))).toBe("Regnet/L* es H-H%");
  });

  test("the weather report", async () => {
    expect((await analyze(sample("wetter.xml"), { input: "concept", lang: "de" })).map(tune)).toEqual([
      "Die Wettervorhersage/H* H- für Österreich/H+!H* L-L%",
      "Am Nachmittag/L*+H L-H% gibt es kräftige Gewitter/H* L-L%",
      "In der Nacht/L*+H H-L% ziehen die Gewitter nach Osten/H* L-L%",
      "In den Tälern/H* H- bleibt es neblig/H* H- auf den Bergen/H* H-L% weht stürmischer/L+H* Westwind L-L%",
      "Die Temperaturen/H* H- steigen auf dreiundzwanzig/L+H* Grad L-L%",
      "Bleibt die Wetterlage so/L* H-H%",
    ]);
  });
});

describe("the command", () => {
  const report = ["--input", "concept", "samples/concept/wetter.xml"];

  test("writes the weather report as SAMPA with tones", () => {
    const { stdout, stderr } = cli([...report, "--format", "phonemes", "--dialect", "sampa"]);
    expect(stderr).toBe("");
    expect(stdout).toMatch(/"na:x.*L\*\+H.*L-H%.*"gi:p t@s/);
  });

  test.skipIf(lacks("espeak-ng"))("has eSpeak NG speak it", () => {
    const file = join(scratch(), "wetter.wav");
    expect(cli(["speak", ...report, "-o", file]).status).toBe(0);
    expect(statSync(file).size).toBeGreaterThan(10 * 2 * 22_050);
  });

  test("takes a user's rules for English, and leaves the tiers that they do not name", () => {
    const rules = join(scratch({ "flap.twol": "t:ɾ <=> [ɪ ɑ] _ [i ɚ] ignore . H* L+H*;" }), "flap.twol");
    const { words } = JSON.parse(
      cli([
        "-t",
        "A city.",
        "--phrasing",
        "rules",
        "--accents",
        "horne",
        "--rules",
        rules,
        "--format",
        "json",
      ]).stdout,
    );
    expect(words[1]).toMatchObject({ ipa: "ˈsɪɾi", pinned: true, nuclear: true, tone: "L-L%" });
  });

  test("hides the tones that a file does not name from its rules", () => {
    const rules = join(scratch({ "r.twol": "ŋ:n <=> ɪ _ [# ##]; t:ɾ <=> ɛ _ ɚ ignore .;" }), "r.twol");
    const { stdout } = cli(["-t", "Better singing, better walking.", "--rules", rules, "--format", "json"]);
    const { words } = JSON.parse(stdout);
    expect(words.map(({ ipa }) => ipa.replace(/[ˈˌ]/g, "")).join(" ")).toBe("bɛɾɚ sɪŋɪn bɛɾɚ wɔkɪn");
    expect(words.at(-1).tone).toBe("L-L%");
  });

  test("reports a conflict with its rules and its word", () => {
    const rules = join(
      scratch({ "r.twol": "{high} T:H* <= _;\n{low} T:L* <= _ filter(Pos=NOUN);" }),
      "r.twol",
    );
    const { status, stderr } = cli([...report, "--rules", rules]);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /conflict at "Wettervorhersage".*\{high\} \(.*r\.twol:1\), \{low\} \(.*r\.twol:2\)/,
    );
  });
});
