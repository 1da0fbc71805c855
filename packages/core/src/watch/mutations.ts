/**
 * Notes what is in the objects and collections that `roots` lead to. The result tells whether any of them has
 * since been changed in place, which comparing old options with new ones cannot show.
 */
export function trackMutations(roots: unknown[]): () => boolean {
  const contents = new Map<object, unknown[]>([[roots, [...roots]]]);
  // A Map's loop visits what is added during it.
  for (const values of contents.values()) {
    for (const value of values) if (holdsData(value) && !contents.has(value)) contents.set(value, contentsOf(value));
  }
  return () =>
    [...contents].some(([object, before]) => {
      const now = contentsOf(object);
      return now.length !== before.length || now.some((value, index) => !Object.is(value, before[index]));
    });
}

function holdsData(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
}

function contentsOf(object: object): unknown[] {
  if (object instanceof Date) return [object.getTime()];
  if (object instanceof Map) return [...object.keys(), ...object.values()];
  if (object instanceof Set || Array.isArray(object)) return [...object];
  // A getter is the template's to call.
  return Object.keys(object).flatMap((key) => [key, Object.getOwnPropertyDescriptor(object, key)?.value]);
}
