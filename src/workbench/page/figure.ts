import type { Place } from "../../utterance/errors.js";
import { type Detail, type Fact, PARTS, type Part, type Shown } from "../messages.js";
import { byId, make } from "./dom.js";

/** An arc, word or break in the drawing. `index` is that of its word. */
interface Target {
  node: SVGElement;
  part: Part;
  index: number;
  detail: Detail;
}

type Reveal = (place: Required<Place>, focus: boolean) => void;

const isArc = ({ part }: Target): boolean => part === "dependent";

function targetsIn(svg: Element, { details }: Shown): Target[] {
  const targets = PARTS.flatMap((part) =>
    [...svg.querySelectorAll<SVGElement>(`[data-${part}]`)].flatMap((node) => {
      const index = Number(node.dataset[part]);
      const detail = details[part][index];
      return detail ? [{ node, part, index, detail }] : [];
    }),
  );
  return targets.sort((a, b) => a.index - b.index);
}

/** A thin line or a word's letters are hard to hit, so each gets a wider shape, which also shows the selection. */
function addHalo({ node, part }: Target): void {
  if (part === "break") return void node.querySelector("rect")?.classList.add("halo");
  const halo = document.createElementNS(node.namespaceURI, part === "word" ? "rect" : "path");
  if (part === "word") {
    const { x, y, width, height } = (node as SVGGraphicsElement).getBBox();
    const box = { x: x - 5, y: y - 2, width: width + 10, height: height + 5 };
    for (const [name, value] of Object.entries(box)) halo.setAttribute(name, String(value));
  } else halo.setAttribute("d", node.querySelector("path")?.getAttribute("d") ?? "");
  halo.classList.add("halo");
  // Measuring the next word must not wait for a new layout.
  queueMicrotask(() => node.prepend(halo));
}

/** The drawing of one sentence, and what there is to say of the part that is selected. */
export class Figure {
  private readonly frame = byId("figure");
  private targets: Target[] = [];
  private selected: Target | undefined;
  private sentence: number | undefined;

  constructor(private readonly reveal: Reveal) {
    this.frame.onkeydown = (event) => this.press(event);
  }

  update(shown: Shown | undefined): void {
    const focused = this.frame.contains(document.activeElement);
    const before = shown?.index === this.sentence ? this.selected : undefined;
    this.sentence = shown?.index;
    // The drawing comes from our own writer, which escapes the user's words.
    this.frame.innerHTML = shown?.svg ?? "";
    const svg = this.frame.querySelector("svg");
    svg?.style.setProperty("--height", `${svg.getAttribute("height")}px`);
    svg?.setAttribute("role", "group");
    this.targets = svg && shown ? targetsIn(svg, shown) : [];
    for (const target of this.targets) addHalo(target);
    for (const target of this.targets) this.connect(target);
    this.select(this.targets.find(({ part, index }) => part === before?.part && index === before.index));
    if (focused) this.selected?.node.focus({ preventScroll: true });
  }

  private connect(target: Target): void {
    const { node, detail } = target;
    Object.assign(node, { role: "button", ariaLabel: detail.title, tabIndex: -1 });
    node.addEventListener("focus", () => this.select(target));
    node.addEventListener("click", () => {
      this.select(target);
      if (detail.rule) this.reveal(detail.rule, false);
    });
  }

  /** The drawing is one stop for Tab: the selected part, or else the first word. */
  private select(target: Target | undefined): void {
    this.selected = target;
    const stop = target ?? this.targets.find(({ part }) => part === "word");
    for (const other of this.targets) {
      other.node.tabIndex = other === stop ? 0 : -1;
      other.node.classList.toggle("selected", other === target);
    }
    byId("hint").hidden = target !== undefined;
    const facts = target?.detail.facts.map((fact) => this.describe(fact)) ?? [];
    byId("detail").replaceChildren(
      ...(target ? [make("h3", {}, target.detail.title), make("dl", {}, ...facts)] : []),
    );
  }

  private describe({ name, value, place }: Fact): HTMLElement {
    const content = place
      ? make("button", { className: "link", onclick: () => this.reveal(place, true) }, value)
      : value;
    return make("div", {}, make("dt", {}, name), make("dd", {}, content));
  }

  private neighbour(from: Target, key: string): Target | undefined {
    const row = this.targets.filter((target) => isArc(target) === isArc(from));
    const column = (part: Part): Target | undefined =>
      this.targets.find((target) => target.part === part && target.index === from.index);
    return new Map([
      ["ArrowLeft", row[row.indexOf(from) - 1] ?? from],
      ["ArrowRight", row[row.indexOf(from) + 1] ?? from],
      ["Home", row[0]],
      ["End", row.at(-1)],
      ["ArrowUp", column("dependent") ?? from],
      ["ArrowDown", column("word")],
    ]).get(key);
  }

  private press(event: KeyboardEvent): void {
    if (!this.selected || event.altKey || event.ctrlKey || event.metaKey) return;
    const { rule } = this.selected.detail;
    const next = this.neighbour(this.selected, event.key);
    if (next) next.node.focus();
    else if (rule && (event.key === "Enter" || event.key === " ")) this.reveal(rule, true);
    else return;
    event.preventDefault();
  }
}
