import type { Host } from "../utterance/stage.js";

/** A package that most texts never need: loaded at its first use where the host can, and else now. */
export async function onDemand<T>(host: Host, name: string, loadNow: () => Promise<T>): Promise<() => T> {
  const loader = host.loaderOf?.(name);
  if (loader) return loader as () => T;
  const loaded = await loadNow();
  return () => loaded;
}
