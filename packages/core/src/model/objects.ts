/** A copy that is cheap to add to. After `{ ...object }`, V8 makes a new hidden class for each property added. */
export function copyOf<Value extends object>(object: Value): Value {
  return Object.assign({}, object);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
