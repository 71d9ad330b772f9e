import { MOST_CHARACTERS, type Reply, type Result, type View } from "../messages.js";
import { Analyst } from "./analyst.js";
import { byId, complain, onPress } from "./dom.js";
import { Figure } from "./figure.js";
import { connectFiles } from "./grammar-files.js";
import { GrammarPanel } from "./grammar-panel.js";
import { Player } from "./player.js";
import { Stepper } from "./stepper.js";
import { restore, store } from "./storage.js";
import { connectStrategies, LANGUAGES, readStrategies } from "./strategies.js";
import { TextPanel } from "./text-panel.js";
import { Workspace } from "./workspace.js";

/** Typing must rest this long before it is analysed. */
const REST_MS = 150;
const NOTHING: Result = { lines: [], shown: undefined, warnings: [] };

connectStrategies(switchLanguage, change);
let { lang } = readStrategies();
let resting: ReturnType<typeof setTimeout> | undefined;
let stored = true;

const analyst = new Analyst(receive);
const text = new TextPanel(change);
const grammar = new GrammarPanel(new Workspace(lang), change);
const figure = new Figure((place, focus) => grammar.reveal(place, focus));
const stepper = new Stepper(submit);
const player = new Player();
const view = byId<HTMLSelectElement>("view");

function save(): void {
  stored = store(lang, { text: text.text, draft: grammar.workspace.draft });
}

function submit(): void {
  clearTimeout(resting);
  resting = undefined;
  byId("bench").ariaBusy = "true";
  save();
  analyst.submit({
    // One more character tells the worker that the text goes on.
    text: text.text.slice(0, MOST_CHARACTERS + 1),
    strategies: readStrategies(),
    draft: grammar.workspace.draft,
    caret: text.caret,
    rank: stepper.rank,
    view: view.value as View,
  });
}

function change(): void {
  stepper.rank = undefined;
  byId("bench").ariaBusy = "true";
  clearTimeout(resting);
  resting = setTimeout(submit, REST_MS);
}

function receive(reply: Reply): void {
  // What it says of places is out of date.
  if (resting !== undefined) return;
  if (reply.kind === "checked") grammar.update(reply.checks);
  else if (reply.kind === "done") show(reply.result, "");
  else if (reply.kind === "failed") show(NOTHING, reply.message);
}

function show(result: Result, failure: string): void {
  complain(failure);
  text.update(result);
  figure.update(result.shown);
  stepper.update(result.shown, readStrategies().unpack === "flat");
  player.update(result.shown?.sentence);
  byId("bench").ariaBusy = "false";
}

function openLanguage(): void {
  ({ lang } = readStrategies());
  const work = restore(lang);
  text.use(work?.text ?? LANGUAGES[lang]?.sample ?? "", lang);
  grammar.use(new Workspace(lang, work?.draft));
  change();
}

function switchLanguage(): void {
  save();
  openLanguage();
}

connectFiles(grammar, change);
view.onchange = submit;
onPress("reset", () => {
  if (!confirm("Discard your changes and the files you opened, and go back to the shipped grammar?")) return;
  grammar.use(new Workspace(lang));
  change();
});
addEventListener("beforeunload", (event) => {
  if (resting !== undefined) save();
  if (!stored && grammar.workspace.draft.files.length > 0) event.preventDefault();
});
openLanguage();
