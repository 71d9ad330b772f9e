import { decode } from "../../input/decode.js";
import { baseName } from "../messages.js";
import { byId, complain, make, onPress } from "./dom.js";
import type { GrammarPanel } from "./grammar-panel.js";

const MOST_MEGABYTES = 2;

async function readFile(file: File): Promise<[string, string]> {
  if (file.size > MOST_MEGABYTES * 1e6) {
    throw new Error(
      `${file.name}: A grammar file may hold ${MOST_MEGABYTES} MB here. Split it with include.`,
    );
  }
  return [file.name, decode(new Uint8Array(await file.arrayBuffer()), file.name)];
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** Makes the buttons that open and download grammar files work. */
export function connectFiles(panel: GrammarPanel, onOpen: () => void): void {
  const picker = byId<HTMLInputElement>("picker");
  const open = async (files: File[]): Promise<void> => {
    const { workspace } = panel;
    const paths = workspace.add(await Promise.all(files.map(readFile)));
    panel.use(workspace);
    panel.show(paths.includes(workspace.main) ? workspace.main : paths[0]);
    onOpen();
  };
  picker.onchange = () => {
    const files = [...(picker.files ?? [])];
    // The same file may then be opened again.
    picker.value = "";
    if (files.length > 0) open(files).catch((error) => complain(error.message));
  };
  onPress("open", () => picker.click());
  onPress("download", () => {
    if (panel.path) download(baseName(panel.path), panel.workspace.read(panel.path) ?? "");
  });
  onPress("download-all", () => download("grammar.dug", panel.workspace.joined()));
}
