/** Makes a value when it is first asked for. A pattern with Unicode classes, for one, takes a millisecond to make. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
