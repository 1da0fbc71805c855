import path from 'node:path';
import { digest } from '../build/digest.ts';
import { errorAt, HtmlweaveError, show } from '../errors.ts';
import { toPosix } from '../urls.ts';
import type { Page, PageTarget } from './page.ts';

/** The files that a page makes: one, or one for each name that `filename` gives to the entries. */
export function targetsOf(page: Page, declared: string[], outputPath: string): PageTarget[] {
  const { filename, entry } = page.plugin.options;
  const entryNames = entry ? page.entries : declared;
  if (typeof filename === 'string' && !filename.includes('[name]')) {
    return [{ page, outputName: outputNameOf(filename, outputPath), namesakes: entryNames }];
  }
  const targets = new Map<string, PageTarget>();
  for (const name of entryNames.length > 0 ? entryNames : ['main']) {
    const outputName = outputNameOf(nameFor(filename, name), outputPath);
    const target = targets.get(outputName) ?? { page, outputName, namesakes: [] };
    if (entryNames.length > 0) target.namesakes.push(name);
    targets.set(outputName, target);
  }
  return [...targets.values()];
}

function nameFor(filename: string | ((entryName: string) => string), entryName: string): string {
  if (typeof filename === 'string') return filename.replaceAll('[name]', () => entryName);
  try {
    const name: unknown = filename(entryName);
    if (typeof name === 'string' && name !== '') return name;
    throw new HtmlweaveError(`it returned ${show(name)}. Return a file name.`);
  } catch (error) {
    throw errorAt(`The filename function failed for the entry ${show(entryName)}`, error);
  }
}

function outputNameOf(filename: string, outputPath: string): string {
  if (/^[\w-]+(?:[./][\w-]+)*$/.test(filename)) return filename;
  const name = path.posix.normalize(
    toPosix(path.isAbsolute(filename) ? path.relative(outputPath, filename) : filename),
  );
  if (/(?:^|\/)\.{0,2}$|\0/.test(name)) {
    throw new HtmlweaveError(
      `filename is ${show(filename)}, which cannot name a file. Use a name such as "index.html".`,
    );
  }
  return name;
}

/** Fills in the hashes of a page's name, for bundlers that have no way of their own. */
export function fillHashes(filename: string, html: string, buildHash: () => string): string {
  return filename.replace(
    /\[(contenthash|chunkhash|fullhash|hash)(?::(\d+))?\]/g,
    (_, kind: string, length?: string) => {
      const hash = kind === 'fullhash' || kind === 'hash' ? buildHash() : digest(html);
      return hash.slice(0, length ? Number(length) : undefined);
    },
  );
}
