import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, placeholder } from "@codemirror/view";
import { minimalSetup } from "codemirror";
import { BREAK_MARKS } from "../../output/text.js";
import type { Warning } from "../../utterance/errors.js";
import { type Line, type Result, sentenceAt } from "../messages.js";
import { byId, enable, make, onPress } from "./dom.js";

function writeLine({ words }: Line): (Node | string)[] {
  if (words.length === 0) return ["(nothing spoken)"];
  return words.flatMap(({ spoken, punctuation, accent, nuclear, break: index }) => [
    accent ? make(nuclear ? "strong" : "em", {}, spoken) : spoken,
    `${punctuation} `,
    ...(BREAK_MARKS[index] ? [make("span", { className: "bar" }, BREAK_MARKS[index]), " "] : []),
  ]);
}

/** The text's editor, and the phrases of its sentences. The caret chooses the sentence that is drawn. */
export class TextPanel {
  private readonly view = new EditorView({ parent: byId("text") });
  private readonly list = byId("phrases");
  private lines: Line[] = [];

  constructor(private readonly onChange: () => void) {
    onPress("previous-sentence", () => this.choose(this.current - 1));
    onPress("next-sentence", () => this.choose(this.current + 1));
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get caret(): number {
    return this.view.state.selection.main.head;
  }

  private get current(): number {
    return sentenceAt(this.lines, this.caret);
  }

  use(doc: string, lang: string): void {
    const onUpdate = EditorView.updateListener.of(({ docChanged, startState }) => {
      const before = sentenceAt(this.lines, startState.selection.main.head);
      if (docChanged || before !== this.current) this.onChange();
    });
    const extensions = [
      minimalSetup,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Text", lang }),
      placeholder("Type or paste a text."),
      onUpdate,
    ];
    this.view.setState(EditorState.create({ doc, extensions }));
    this.list.lang = lang;
  }

  update({ lines, shown, warnings }: Result): void {
    this.lines = lines;
    const index = shown?.index ?? -1;
    const items = lines.map((line, at) =>
      make("li", { ariaCurrent: String(at === index), onclick: () => this.choose(at) }, ...writeLine(line)),
    );
    this.list.replaceChildren(...items);
    this.bringIntoView(items[index]);
    byId("which-sentence").textContent = shown ? `Sentence ${index + 1} of ${lines.length}` : "No sentence";
    enable("previous-sentence", index > 0);
    enable("next-sentence", index + 1 < lines.length);
    this.warn(warnings);
  }

  /** `scrollIntoView` would also scroll the page away from where the user types. */
  private bringIntoView(item: HTMLElement | undefined): void {
    if (!item) return;
    const lowest = item.offsetTop + item.offsetHeight - this.list.clientHeight;
    this.list.scrollTop = Math.min(item.offsetTop, Math.max(lowest, this.list.scrollTop));
  }

  private choose(index: number): void {
    const anchor = Math.min(this.lines[index]?.start ?? this.caret, this.view.state.doc.length);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
  }

  private warn(warnings: Warning[]): void {
    const { state } = this.view;
    const marks = warnings.flatMap(({ start, end, message }) =>
      start === undefined || end === undefined || end > state.doc.length
        ? []
        : [{ from: start, to: end, severity: "warning" as const, message }],
    );
    this.view.dispatch(setDiagnostics(state, marks));
    const messages = [...new Set(warnings.map(({ message }) => message))];
    byId("warnings").replaceChildren(...messages.map((message) => make("li", {}, message)));
  }
}
