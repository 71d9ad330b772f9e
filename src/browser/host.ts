import { decode } from "../input/decode.js";
import { CaesuraError, wrongCall } from "../utterance/errors.js";
import type { Files, Host } from "../utterance/stage.js";

function filesAt(locate: (path: string) => string, remedy: string): Files {
  const bytes = async (path: string): Promise<Uint8Array> => {
    const file = locate(path);
    try {
      const response = await fetch(file);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      // Many development servers answer an unknown path with the application's own page.
      if (response.headers.get("content-type")?.startsWith("text/html")) throw new Error("it is a web page");
      return new Uint8Array(await response.arrayBuffer());
    } catch (error) {
      throw new CaesuraError("cannot-read", `Cannot fetch it: ${(error as Error).message}. ${remedy}`, {
        file,
      });
    }
  };
  return { bytes, text: async (path) => decode(await bytes(path), path) };
}

/** Files by `fetch`: the package's from the folder at `assets`, the user's from their own URLs. */
export function createHost(assets?: string): Host {
  const remedy = "Serve the package's data folders, and give their parent's URL as the option assets.";
  if (assets === undefined) throw wrongCall(`A browser cannot find the data by itself. ${remedy}`);
  return {
    assets: filesAt((path) => assets + (assets === "" || assets.endsWith("/") ? "" : "/") + path, remedy),
    files: filesAt((path) => path, "Check the URL."),
  };
}
