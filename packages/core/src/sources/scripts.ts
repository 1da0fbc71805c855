import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';
import { importsIn } from '../html/imports.ts';
import type { MarkupElement } from '../html/markup.ts';
import { replaceUrls, type UrlSpan } from '../html/url-lists.ts';
import { digest } from '../model/digest.ts';
import { toPosix } from '../model/urls.ts';
import { type Folders, locate } from './locate.ts';

export function isModuleTag({ attributes }: MarkupElement): boolean {
  return attributes.type?.trim().toLowerCase() === 'module';
}

const LOCAL_IMPORT = /(?<![\w$.])(?=import\s*\((?!\s*["'`](?:https?:)?\/\/))/g;
const COMMON_JS = /(?<![\w$.])(?=require\s*\(|process\.env\b|module\.(?:exports|hot)\b)/g;

/**
 * Whether a file behind a tag with no `type="module"` runs as it is. Such a script is copied, not bundled: bundling
 * would hide its globals, which are often its purpose, and defer it.
 */
export function runsUnbundled(file: string): boolean {
  if (!/\.c?js$/i.test(file)) return false;
  const code = readFileSync(file, 'utf8');
  const isUmd = /\btypeof\s+(?:module|exports|require|define)\b/.test(code);
  // A NUL is a syntax error in code, and harmless in a comment or a string, so the parser tells the two apart.
  const marked = code.replace(LOCAL_IMPORT, '\0');
  try {
    return Boolean(new Script(isUmd ? marked : marked.replace(COMMON_JS, '\0')));
  } catch {
    return false;
  }
}

/** The path in `new URL('./logo.png', import.meta.url)`. */
const ASSET_URL = /(?<=\bURL\(\s*["'])[\w.][^"'\n:]*(?=["']\s*,\s*import\.meta\.url\b)/g;

/** Those that lead to source files. Any other is for the browser to find beside the page. */
function assetUrlsIn(code: string, folders: Folders): UrlSpan[] {
  return [...code.matchAll(ASSET_URL)]
    .filter(([url]) => locate(url, { ...folders, target: undefined }, folders.disk).status === 'source')
    .map(({ 0: url, index }) => ({ url: `./${url}`, start: index, end: index + url.length }));
}

/** An inline module's code with each path that it imports given by `spell`, or undefined if it needs no bundler. */
export async function movedModule(
  code: string,
  folders: Folders,
  spell: (file: string) => string,
): Promise<string | undefined> {
  const imports = (await importsIn(code)).filter(({ url }) => !/^(?:https?:|data:|blob:|\/\/)/i.test(url));
  const paths = [...imports, ...assetUrlsIn(code, folders)].sort((a, b) => a.start - b.start);
  if (paths.length === 0 && !/\bimport\.meta\.(?:env|glob)\b/.test(code)) return undefined;
  return replaceUrls(code, paths, ({ url }) => {
    if (!/^\.{0,2}\//.test(url)) return undefined;
    return spell(path.join(url.startsWith('/') ? folders.root : folders.base, url)).replace(/['"`\\]/g, '\\$&');
  });
}

/** An inline module as a file in the project root, so that no bundler needs to know where the template is. */
export async function inlineModule(
  text: string,
  folders: Folders,
): Promise<{ file: string; code: string } | undefined> {
  const code = await movedModule(text, folders, (file) => `./${toPosix(path.relative(folders.root, file))}`);
  return code === undefined
    ? undefined
    : { file: path.join(folders.root, `inline-${digest(code).slice(0, 8)}.js`), code };
}
