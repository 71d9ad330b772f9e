import type { Context } from "./stage.js";

/** Makes a loader give every stage of one pipeline the same result. */
export function oncePerContext<T>(load: (context: Context) => Promise<T>): (context: Context) => Promise<T> {
  const loaded = new WeakMap<Context, Promise<T>>();
  return (context) => {
    const result = loaded.get(context) ?? load(context);
    loaded.set(context, result);
    return result;
  };
}
