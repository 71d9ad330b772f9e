import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { basicSetup } from "codemirror";
import type { Diagnostic } from "../../grammar-tools/diagnostic.js";
import { plural } from "../../grammar-tools/print.js";
import type { Place } from "../../utterance/errors.js";
import { baseName, type Checks } from "../messages.js";
import { byId, enable, make } from "./dom.js";
import { grammarHighlighting } from "./highlight.js";
import type { Workspace } from "./workspace.js";

function offsetOf(doc: Text, { line, column }: Required<Place>): number {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column - 1, to);
}

function summarize({ diagnostics, rules }: Checks): string {
  const count = (severity: Diagnostic["severity"]): string[] => {
    const found = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    return found > 0 ? [plural(found, severity)] : [];
  };
  const faults = [...count("error"), ...count("warning")].join(", ");
  if (rules === undefined) return `${faults}. The analysis uses the last grammar that could be read.`;
  return `${plural(rules, "rule")}, ${faults || "no problems"}`;
}

/** The grammar's editor, with its list of files and the checker's messages. */
export class GrammarPanel {
  /** The file in the editor. */
  path: string | undefined;
  private readonly view = new EditorView({ parent: byId("grammar") });
  private readonly chooser = byId<HTMLSelectElement>("file");
  /** Each file keeps its cursor and its history while another is shown. */
  private readonly states = new Map<string, EditorState>();
  private diagnostics: Diagnostic[] = [];

  constructor(
    public workspace: Workspace,
    private readonly onEdit: () => void,
  ) {
    this.chooser.onchange = () => this.show(this.chooser.value);
    this.use(workspace);
  }

  /** Starts afresh. The shipped files come with the next check. */
  use(workspace: Workspace): void {
    this.workspace = workspace;
    this.path = undefined;
    this.states.clear();
    this.diagnostics = [];
    this.view.setState(EditorState.create({ extensions: EditorView.editable.of(false) }));
    // The user's files need no check, and must be within reach even if they keep one from ending.
    const [own] = workspace.draft.files;
    if (own) this.show(workspace.isOwn(workspace.main) ? workspace.main : own[0]);
  }

  update(checks: Checks): void {
    this.workspace.learn(checks.files);
    this.diagnostics = checks.diagnostics;
    this.show(this.path ?? this.workspace.main);
    const verdict = byId("verdict");
    verdict.textContent = summarize(checks);
    verdict.classList.toggle(
      "error",
      checks.diagnostics.some(({ severity }) => severity === "error"),
    );
    byId("problems").replaceChildren(...checks.diagnostics.map((diagnostic) => this.problem(diagnostic)));
    enable("reset", this.workspace.draft.files.length > 0);
  }

  /** Opens a place's file with the cursor there. */
  reveal(place: Required<Place>, focus: boolean): void {
    this.show(place.file);
    if (this.path !== place.file) return;
    const anchor = offsetOf(this.view.state.doc, place);
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
    if (focus) this.view.focus();
  }

  show(path: string): void {
    const text = this.workspace.read(path);
    if (text === undefined) return;
    if (path !== this.path) {
      if (this.path !== undefined) this.states.set(this.path, this.view.state);
      const state = this.states.get(path) ?? this.createState(path, text);
      this.path = path;
      this.view.setState(state);
      this.view.dispatch({ effects: EditorView.scrollIntoView(state.selection.main.head, { y: "center" }) });
    }
    this.mark();
    this.listFiles(path);
  }

  private createState(path: string, doc: string): EditorState {
    const onUpdate = EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged) return;
      this.workspace.write(path, state.doc.toString());
      this.onEdit();
    });
    const label = EditorView.contentAttributes.of({ "aria-label": `Grammar file ${baseName(path)}` });
    return EditorState.create({
      doc,
      extensions: [basicSetup, lintGutter(), grammarHighlighting, onUpdate, label],
    });
  }

  private mark(): void {
    const { state } = this.view;
    const marks = this.diagnostics
      .filter(({ file }) => file === this.path)
      .map((diagnostic) => {
        const { severity, message, suggestion, length } = diagnostic;
        const from = offsetOf(state.doc, diagnostic);
        const to = Math.min(from + length, state.doc.lineAt(from).to);
        return { from, to, severity, message: `${message} ${suggestion}` };
      });
    this.view.dispatch(setDiagnostics(state, marks));
  }

  private listFiles(shown: string): void {
    const options = [...new Set([...this.workspace.paths, shown])].map((path) => {
      const faults = this.diagnostics.filter(({ file }) => file === path).length;
      const notes = [this.workspace.isOwn(path) && "yours", faults > 0 && plural(faults, "problem")];
      return new Option([baseName(path), ...notes].filter(Boolean).join(" · "), path, false, path === shown);
    });
    this.chooser.replaceChildren(...options);
  }

  private problem(diagnostic: Diagnostic): HTMLElement {
    const { file, line, column, severity, message, suggestion } = diagnostic;
    const place = make(
      "button",
      { className: `link ${severity}`, onclick: () => this.reveal(diagnostic, true) },
      `${baseName(file)}:${line}:${column}`,
    );
    return make("li", {}, place, ` ${message} ${suggestion}`);
  }
}
