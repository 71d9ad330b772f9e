/** The value known by this key, made the first time with the next number. */
export function intern<Key, Value>(known: Map<Key, Value>, key: Key, make: (id: number) => Value): Value {
  let value = known.get(key);
  if (value === undefined) {
    value = make(known.size);
    known.set(key, value);
  }
  return value;
}
