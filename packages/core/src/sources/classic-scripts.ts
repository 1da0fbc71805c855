import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type { Disk } from '../model/disk.ts';
import type { Located } from './locate.ts';

const LOCAL_IMPORT = /(?<![\w$.])(?=import\s*\((?!\s*["'`](?:https?:)?\/\/))/g;
const COMMON_JS = /(?<![\w$.])(?=require\s*\(|process\.env\b|module\.(?:exports|hot)\b)/g;

/** Parsing a large library takes long, and every page and every rebuild asks. */
const verdicts = new Map<string, { stamp: string; runs: boolean }>();

/**
 * Whether a file behind a tag with no `type="module"` runs as it is. Such a script is copied, not bundled: bundling
 * would hide its globals, which are often its purpose, and defer it.
 */
export function runsUnbundled({ file }: Located, disk: Disk): boolean {
  if (!/\.c?js$/i.test(file) || !disk.isFile(file)) return false;
  const stamp = disk.stamp(file);
  if (verdicts.get(file)?.stamp !== stamp) verdicts.set(file, { stamp, runs: isClassic(readFileSync(file, 'utf8')) });
  return verdicts.get(file)?.runs === true;
}

function isClassic(code: string): boolean {
  const isUmd = /\btypeof\s+(?:module|exports|require|define)\b/.test(code);
  // A NUL is a syntax error in code, and harmless in a comment or a string, so the parser tells the two apart.
  const marked = code.replace(LOCAL_IMPORT, '\0');
  try {
    return Boolean(new Script(isUmd ? marked : marked.replace(COMMON_JS, '\0')));
  } catch {
    return false;
  }
}
