import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type Picomatch from 'picomatch';
import type { RuleSetCondition, RuleSetRule } from 'webpack';
import { CHILD_NAME } from './templates/child-names.ts';

/** A path as a request, in which `?` and `#` would start a query and a fragment. Only a URL can escape a `!`. */
export function fileRequest(file: string): string {
  return file.includes('!') ? pathToFileURL(file).href.replaceAll('!', '%21') : file.replace(/[?#]/g, '\0$&');
}

/** Whether one of the user's rules gives this file a loader or a type when it is an entry. */
export function matchesRule(rules: unknown[] | undefined, file: string, query = ''): boolean {
  return rulesFor(rules, file, query).some((rule) => rule.type || hasLoader(rule));
}

export function hasLoader({ loader, use }: RuleSetRule): boolean {
  return Boolean(loader ?? (Array.isArray(use) ? use.some(Boolean) : use));
}

/** The rules that apply to an entry of the child compiler. webpack's own matcher is internal, and Rspack's is in Rust. */
export function rulesFor(rules: unknown[] | undefined, file: string, query: string): RuleSetRule[] {
  return (rules ?? []).flatMap((rule) => {
    if (!applies(rule, file, query)) return [];
    const chosen = rule.oneOf?.filter((other) => applies(other, file, query)).slice(0, 1);
    return [rule, ...rulesFor(rule.rules, file, query), ...rulesFor(chosen, file, query)];
  });
}

function applies(candidate: unknown, file: string, query: string): candidate is RuleSetRule {
  if (typeof candidate !== 'object' || candidate === null) return false;
  const rule = candidate as RuleSetRule;
  const conditions: Array<[unknown, string]> = [
    [rule.test, file],
    [rule.include, file],
    [rule.resource, file],
    [rule.realResource, file],
    [rule.resourceQuery, query],
    [rule.dependency, 'esm'],
    [rule.compiler, CHILD_NAME],
    [rule.phase, 'evaluation'],
    [rule.issuer, ''],
    [rule.issuerLayer, ''],
    [rule.scheme, ''],
    [rule.mimetype, ''],
    [rule.resourceFragment, ''],
  ];
  if (rule.with || rule.assert || (rule.exclude && meets(rule.exclude as RuleSetCondition, file))) return false;
  return (
    conditions.every(([condition, value]) => condition === undefined || meets(condition as RuleSetCondition, value)) &&
    (rule.glob === undefined || meetsGlobs([rule.glob].flat(), file)) &&
    meetsPackage(rule, file)
  );
}

/** A relative pattern matches at any depth, and one that starts with `!` excludes. */
function meetsGlobs(globs: string[], file: string): boolean {
  const { isMatch } = createRequire(import.meta.url)('picomatch') as typeof Picomatch;
  const matches = (glob: string): boolean =>
    isMatch(toPosix(file), path.isAbsolute(glob) ? toPosix(glob) : `**/${glob.replace(/^(?:\.\.?\/)+/, '')}`);
  const wanted = globs.filter((glob) => !glob.startsWith('!'));
  const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  return (wanted.length === 0 || wanted.some(matches)) && !excluded.some(matches);
}

/** The conditions on the nearest package.json. */
function meetsPackage({ descriptionData, descriptionRelativePath }: RuleSetRule, file: string): boolean {
  if (!descriptionData && !descriptionRelativePath) return true;
  let folder = path.dirname(file);
  while (!existsSync(path.join(folder, 'package.json'))) {
    if (folder === path.dirname(folder)) return false;
    folder = path.dirname(folder);
  }
  if (descriptionRelativePath && !meets(descriptionRelativePath, `./${toPosix(path.relative(folder, file))}`))
    return false;
  const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8').trim());
  return Object.entries(descriptionData ?? {}).every(([key, condition]) => {
    const value = key.split('.').reduce((part, name) => part?.[name], manifest) ?? '';
    return meets(condition, typeof condition === 'function' ? value : String(value));
  });
}

function toPosix(file: string): string {
  return file.replaceAll(path.sep, '/');
}

function meets(condition: RuleSetCondition, value: string): boolean {
  if (typeof condition === 'string') return condition === '' ? value === '' : value.startsWith(condition);
  if (typeof condition === 'function') return Boolean(condition(value));
  if (condition instanceof RegExp) return value.search(condition) !== -1;
  if (Array.isArray(condition)) return condition.some((part) => meets(part, value));
  if ('glob' in condition) return meetsGlobs([condition.glob as string | string[]].flat(), value);
  const { and, or, not } = condition;
  return (!and || and.every((part) => meets(part, value))) && (!or || meets(or, value)) && (!not || !meets(not, value));
}
