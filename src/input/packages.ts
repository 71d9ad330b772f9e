import type { Host } from "../utterance/stage.js";

/** A host that may be able to load a package in the middle of a synchronous call. */
export interface PackageHost extends Host {
  /** Undefined where the package is not to be found by name, as in a bundle. */
  loaderOf?(name: string): (() => unknown) | undefined;
}

/** A package that most texts never need: loaded at its first use where the host can, and else now. */
export async function onDemand<T>(
  host: PackageHost,
  name: string,
  loadNow: () => Promise<T>,
): Promise<() => T> {
  const loader = host.loaderOf?.(name);
  if (loader) return loader as () => T;
  const loaded = await loadNow();
  return () => loaded;
}
