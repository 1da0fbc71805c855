import type { Content } from '../model/basics.ts';
import type { Build, CommonBuild } from '../model/plugin-api.ts';
import { SCRIPT_FILE } from './page-tags.ts';

/** What `compute` makes of an asset, worked out once however many pages ask. */
export function fromAsset<Value>(
  build: CommonBuild,
  file: string,
  key: string,
  compute: (content: Content) => Value,
): Value | undefined {
  const content = build.readAsset(file);
  if (content === undefined) return undefined;
  const known = build.once<{ content?: Content; value?: Value }>(`${key} ${file}`, () => ({}));
  // Another plugin may have replaced the asset since.
  if (known.content !== content) Object.assign(known, { content, value: compute(content) });
  return known.value;
}

/** What `compute` makes of a text, worked out once however many pages have it. */
export function fromText<Value>(
  build: CommonBuild,
  text: string,
  key: string,
  compute: (text: string) => Value,
): Value {
  const known = build.once(key, () => new Map<string, Value>());
  if (!known.has(text)) known.set(text, compute(text));
  return known.get(text) as Value;
}

/** Warns on the first page only, not on each of a thousand. */
export function warnOnce(build: CommonBuild, message: string): void {
  build.once(`warning ${message}`, () => build.warn(message));
}

export function textOf(content: Content): string {
  return typeof content === 'string' ? content : Buffer.from(content).toString();
}

export function isEntryScript(file: string, { page }: Build): boolean {
  return page.entries.some(({ js }) => js.includes(file));
}

/** The scripts that the page's code loads by itself, at once or later. */
export function importedScripts({ page }: Build): string[] {
  const files = page.entries.flatMap((entry) => [...entry.imports, ...entry.lazyFiles().map(({ file }) => file)]);
  return [...new Set(files)].filter((file) => SCRIPT_FILE.test(file));
}
