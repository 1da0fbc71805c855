import path from 'node:path';
import { digest } from '../model/digest.ts';
import { errorAt, HtmlweaveError, show } from '../model/errors.ts';
import type { Page, PlannedPage } from '../model/page.ts';
import type { Site } from '../model/site.ts';
import { toPosix } from '../model/urls.ts';

/** The pages that one set of options makes: one, or one for each name that `filename` gives to the entries. */
export function pagesOf(page: PlannedPage, declared: string[], outputPath: string): Page[] {
  const { filename, entry } = page.plugin.options;
  const entryNames = entry ? page.entries : declared;
  if (typeof filename === 'string' && !filename.includes('[name]')) {
    return [{ ...page, outputName: outputNameOf(filename, outputPath), namesakes: entryNames }];
  }
  const targets = new Map<string, Page>();
  for (const name of entryNames.length > 0 ? entryNames : ['main']) {
    const outputName = outputNameOf(nameFor(filename, name), outputPath);
    const target = targets.get(outputName) ?? { ...page, outputName, namesakes: [] };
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

/** A page's name in the output folder, with its hashes filled in. */
export function finalName(outputName: string, html: string, site: Site): string {
  if (!/\[\w*hash\b/.test(outputName)) return outputName;
  const filename = outputName.replaceAll('[templatehash', '[contenthash');
  return site.bundle.namePage?.(filename, html) ?? fillHashes(filename, html, () => site.hash());
}

/** Fills in the hashes of a page's name, for bundlers that have no way of their own. */
function fillHashes(filename: string, html: string, buildHash: () => string): string {
  return filename.replace(
    /\[(contenthash|chunkhash|fullhash|hash)(?::(\d+))?\]/g,
    (_, kind: string, length?: string) => {
      const hash = kind === 'fullhash' || kind === 'hash' ? buildHash() : digest(html);
      return hash.slice(0, length ? Number(length) : undefined);
    },
  );
}
