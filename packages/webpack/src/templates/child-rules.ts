/** Puts the default loader where the child compilation needs it: in rules, and in requests that turn rules off. */
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDefaultLoader, loaderNames } from '@htmlweave/compat/internal/loaders';
import { withoutQuery } from '@htmlweave/core/adapter';
import { isPartial } from '@htmlweave/core/internal/loaders';
import { engineNameOf, isModule } from '@htmlweave/core/internal/templates';
import type { RuleSetRule } from 'webpack';
import { fileRequest, matchesRule } from '../module-rules.ts';
import type { Role } from './child-names.ts';
import type { ChildTemplate } from './loader-needs.ts';

/** All of this package's built files are in one folder. */
const LOADER = fileURLToPath(new URL('loader.js', import.meta.url));

export function childRules(userRules: unknown[], templates: ChildTemplate[]): RuleSetRule[] {
  const pages = new Set(templates.map(({ file }) => file));
  const alone = new Set(templates.flatMap(({ file, loaders, hasRule }) => (loaders || hasRule ? [] : file)));
  const isNative = (file: string): boolean => !/\.\w+$/.test(file) || /\.(?:[cm]?js|json)$/i.test(file);
  const lacksRule = (file: string): boolean => !isNative(file) && !matchesRule(userRules, file);
  const own = (role: Role, enforce: 'pre' | 'post', resource: (file: string) => boolean): RuleSetRule => ({
    resource: (file) => path.isAbsolute(file) && resource(file),
    enforce,
    use: [`${LOADER}?role=${role}`],
  });
  return [
    // Where webpack has module types of its own for these, they do not give a page or a URL.
    { test: /\.html$|(?<!\.module)\.css$/i, dependency: { not: ['url', /css/] }, type: 'javascript/auto' },
    { test: /\.html$/i, resolve: { fullySpecified: false } },
    ...(userRules.map(renamed) as RuleSetRule[]),
    // A rule for all other files, as Create React App has, would make an asset of the code that sets the public path.
    { mimetype: 'text/javascript', type: 'javascript/auto' },
    // A rule such as `type: 'asset/source'` is for the app's imports, and not for the page.
    { resource: (file) => alone.has(file) && !isNative(file), dependency: { not: ['url'] }, type: 'javascript/auto' },
    own('decode', 'pre', (file) => (pages.has(file) || isPartial(file)) && needsDecoding(file)),
    own('page', 'post', (file) => pages.has(file)),
    own('other', 'post', (file) => !pages.has(file) && (isPartial(file) || lacksRule(file))),
  ];
}

/** A rule, or any part of one, with our loader in place of html-webpack-plugin's. */
function renamed(part: unknown): unknown {
  if (typeof part === 'string')
    return isDefaultLoader(withoutQuery(part)) ? part.replace(/^[^?]*/, () => LOADER) : part;
  if (typeof part === 'function') return (info: unknown) => renamed(part(info));
  if (Array.isArray(part)) return part.map(renamed);
  if (typeof part !== 'object' || part === null) return part;
  const copy: Record<string, unknown> = { ...part };
  for (const key of ['loader', 'use', 'oneOf', 'rules']) if (copy[key]) copy[key] = renamed(copy[key]);
  return copy;
}

/** Only such a file gets the decoder, since some loaders take all that follows them in a request for the file's name. */
function needsDecoding(file: string): boolean {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  const bytes = readFileSync(file);
  const readsAnyLineEnd = isModule(file) || engineNameOf(file) === 'pug';
  return !isUtf8(bytes) || bytes.includes(0) || (!readsAnyLineEnd && bytes.includes('\r'));
}

export function entryRequest({ loaders, file, query }: ChildTemplate, context: string): string {
  const role = loaderNames(loaders).length === 0 ? 'page' : needsDecoding(file) && 'decode';
  const own = role && turnsRulesOff(loaders) ? `${inlineLoader(context)}?role=${role}!` : '';
  return loaders + own + fileRequest(file) + query;
}

/** A request with inline loaders, made to use ours: in place of html-webpack-plugin's, and to decode a partial. */
export function withOwnLoader(request: string, context: string): string {
  if (/(?:^|!)data:/.test(request)) return request;
  const parts = request.split('!');
  const resource = parts.pop() as string;
  const loaders = parts.map((part) =>
    part.replace(/^[^?]*/, (name) => (isDefaultLoader(name) ? inlineLoader(context) : name)),
  );
  const file = path.resolve(context, withoutQuery(resource));
  if (turnsRulesOff(request) && !request.includes('?role=') && isPartial(file) && needsDecoding(file))
    loaders.push(`${inlineLoader(context)}?role=decode`);
  return [...loaders, resource].join('!');
}

function turnsRulesOff(request: string): boolean {
  return /^[-!]!/.test(request);
}

function inlineLoader(context: string): string {
  return LOADER.includes('!') ? `./${path.relative(context, LOADER)}` : LOADER;
}
