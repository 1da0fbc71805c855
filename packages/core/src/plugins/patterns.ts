import { HtmlweaveError } from '../model/errors.ts';
import type { Build } from '../model/plugin-api.ts';
import { withoutQuery } from '../model/urls.ts';
import { checkArgument, checkOptions, isRecord, type Rule } from './arguments.ts';

/**
 * Picks files by their path in the output folder. A string is a glob, or the name of an entry or chunk. A list picks
 * what any of its items does.
 */
export type Pattern = string | RegExp | ((file: string) => unknown) | readonly Pattern[];

export interface Filter {
  include?: Pattern | undefined;
  exclude?: Pattern | undefined;
}

export type Matcher = (file: string, build: Build) => boolean;

export function isPattern(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isPattern);
  return (typeof value === 'string' && value !== '') || typeof value === 'function' || value instanceof RegExp;
}

export const PATTERN: Rule = [isPattern, "a glob, an entry's name, a RegExp, a function or a list of these"];
export const FILTER: Record<keyof Filter, Rule> = { include: PATTERN, exclude: PATTERN };

/** The options of a plugin that also takes a pattern alone, as short for `include`. */
export function filterOptions<Options extends Filter>(
  plugin: string,
  given: Pattern | Options,
  rules: Record<string, Rule> = {},
): Options {
  if (isRecord(given)) {
    checkOptions(plugin, given, { ...FILTER, ...rules });
    return given as Options;
  }
  checkArgument(plugin, 'the pattern', given, PATTERN);
  return { include: given } as Options;
}

/** With no `include`, all files pass that `exclude` does not pick. */
export function filterOf({ include = () => true, exclude = [] }: Filter): Matcher {
  const [included, excluded] = [matcherOf(include), matcherOf(exclude)];
  return (file, build) => included(file, build) && !excluded(file, build);
}

export function matcherOf(pattern: Pattern): Matcher {
  const matches = pathMatcher(pattern);
  const names = stringsIn(pattern);
  return (file, build) => matches(withoutQuery(file)) || names.some((name) => belongsTo(name, file, build));
}

/** A pattern in which a string is only a glob. A glob takes no notice of a leading slash. */
export function pathMatcher(pattern: Pattern): (path: string) => boolean {
  if (typeof pattern === 'function') return (path) => answerOf(pattern(path));
  // Unlike `test`, `search` keeps no position between calls.
  if (pattern instanceof RegExp) return (path) => path.search(pattern) !== -1;
  if (typeof pattern === 'string') {
    const glob = globToRegExp(pattern);
    return (path) => glob.test(path.replace(/^\//, ''));
  }
  const matchers = pattern.map(pathMatcher);
  return (path) => matchers.some((matches) => matches(path));
}

function stringsIn(pattern: Pattern): string[] {
  if (Array.isArray(pattern)) return pattern.flatMap(stringsIn);
  return typeof pattern === 'string' ? [pattern] : [];
}

function answerOf(result: unknown): boolean {
  if (!(result instanceof Promise)) return Boolean(result);
  throw new HtmlweaveError('a pattern function returned a promise, which would pick every file. Return true or false.');
}

function belongsTo(name: string, file: string, { page }: Build): boolean {
  return page.entries.some((entry) =>
    entry.name === name
      ? [entry.js, entry.css, entry.imports].some((files) => files.includes(file))
      : entry.chunks?.().some((chunk) => chunk.name === name && chunk.files.includes(file)),
  );
}

const WILDCARDS: Record<string, string> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };

/** Brackets and parentheses stand for themselves, as routers put them in file names. */
function globToRegExp(glob: string): RegExp {
  const translate = (text: string): string =>
    text.replace(/\*\*\/?|\{([^{}]*)\}|[^\w/]/g, (token, choices?: string) =>
      choices === undefined ? (WILDCARDS[token] ?? `\\${token}`) : `(?:${choices.split(',').map(translate).join('|')})`,
    );
  return new RegExp(`${glob.includes('/') ? '^' : '(?:^|/)'}${translate(glob.replace(/^\.?\//, ''))}$`);
}
