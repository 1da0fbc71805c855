/**
 * Makes a function that gives an object a property which is worked out when it is read, and is not enumerable. All
 * such objects share one getter: with a getter each, V8 would make a hidden class for every page.
 */
export function hiddenProperty(name: string): (target: object, read: () => unknown) => void {
  const reader = Symbol(name);
  const accessor = {
    configurable: true,
    get(this: Record<symbol, () => unknown>): unknown {
      return this[reader]?.();
    },
  };
  return (target, read) => {
    Object.defineProperty(target, reader, { value: read, configurable: true });
    Object.defineProperty(target, name, accessor);
  };
}
