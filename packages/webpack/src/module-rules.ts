import { pathToFileURL } from 'node:url';
import type { RuleSetCondition, RuleSetRule } from 'webpack';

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

/** The rules that apply to an entry. webpack's own matcher is internal, and Rspack's is in Rust. */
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
    [rule.issuer, ''],
    [rule.issuerLayer, ''],
    [rule.scheme, ''],
    [rule.mimetype, ''],
    [rule.resourceFragment, ''],
  ];
  if (rule.with || (rule.exclude && meets(rule.exclude as RuleSetCondition, file))) return false;
  return conditions.every(
    ([condition, value]) => condition === undefined || meets(condition as RuleSetCondition, value),
  );
}

function meets(condition: RuleSetCondition, value: string): boolean {
  if (typeof condition === 'string') return condition === '' ? value === '' : value.startsWith(condition);
  if (typeof condition === 'function') return Boolean(condition(value));
  if (condition instanceof RegExp) return value.search(condition) !== -1;
  if (Array.isArray(condition)) return condition.some((part) => meets(part, value));
  const { and, or, not } = condition;
  return (!and || and.every((part) => meets(part, value))) && (!or || meets(or, value)) && (!not || !meets(not, value));
}
