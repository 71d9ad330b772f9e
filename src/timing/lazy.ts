/** Puts off `make` until its result is first wanted, so that an unused table costs nothing at the start. */
export function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
