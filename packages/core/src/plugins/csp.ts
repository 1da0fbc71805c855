import { decodeReferences } from '../html/escape.ts';
import { parseImportMap } from '../html/import-maps.ts';
import { Markup, type MarkupElement } from '../html/markup.ts';
import { scriptType } from '../html/tag-kinds.ts';
import { createHtmlTagObject, renderTag } from '../html/tags.ts';
import type { Plugin } from '../model/config.ts';
import type { Build } from '../model/plugin-api.ts';
import { checkArgument, checkOptions, isRecord, oneOf, type Rule } from './arguments.ts';
import { governedAs, type Kind, type Needs, needsOf } from './csp-needs.ts';
import { inAscii } from './csp-sources.ts';
import { declareCharset, isCharset, prependToHead, withEarlyCharset } from './head-start.ts';
import { warnOnce } from './page-assets.ts';
import { urlIn } from './page-tags.ts';
import { STAGES } from './stages.ts';

export interface CspOptions {
  /** Sources by directive. What the page needs is added to them. `false` leaves a directive out. */
  directives?: Record<string, string | readonly string[] | boolean> | undefined;
  /** A placeholder for the server to fill. It goes on every script and style, and takes the place of their hashes. */
  nonce?: string | undefined;
  /** `false` writes no meta tag, for a policy that goes in a header. */
  meta?: boolean | undefined;
  /** Gets the policy, as the value for a header, each time that a page is rendered. */
  onPolicy?: ((policy: string, page: string, build: Build) => unknown) | undefined;
}

/** A directive that is `false` is not wanted. */
type Policy = Map<string, string[] | false>;

const HEADER_ONLY = ['frame-ancestors', 'report-uri', 'sandbox'];
const DATA_URIS = Object.entries({
  'img-src': /["'(=;,] ?data:image\//,
  'font-src': /["'(] ?data:(?:font\/|application\/[\w.-]*font)/,
});
const KEYWORD = /^(?:self|none|strict-dynamic|report-sample|(?:wasm-)?unsafe-[a-z]+|(?:sha\d{3}|nonce)-[\w+/=-]+)$/;
const NAME: Rule = [(name) => /^[a-z]+(?:-[a-z]+)*$/.test(name as string), 'its name in a policy, such as "img-src"'];
const SOURCES: Rule = [
  (value) =>
    typeof value === 'boolean' || [value].flat().every((item) => typeof item === 'string' && !/[;,]/.test(item)),
  'a string or a list of sources with no ";" or "," in them, true or false',
];

/** Writes a Content Security Policy that allows the page's own scripts and styles, and no others. */
export function csp(options: CspOptions = {}): Plugin {
  checkOptions('csp', options, {
    directives: [isRecord, 'an object such as { "img-src": ["\'self\'"] }'],
    nonce: [(value) => typeof value === 'string' && value !== '', 'the placeholder that your server replaces'],
    meta: oneOf(true, false),
    onPolicy: [(value) => typeof value === 'function', 'a function'],
  });
  const { directives = {}, nonce, meta = true, onPolicy } = options;
  const given: Policy = new Map();
  for (const [name, value] of Object.entries(directives)) {
    checkArgument('csp', 'a directive', name, NAME);
    checkArgument('csp', name, value, SOURCES);
    given.set(name, typeof value === 'boolean' ? value && [] : sourcesIn([value].flat().join(' ')));
  }
  /** Each rendering of a page has its own `build`. */
  const headers = new WeakMap<Build, string>();

  return {
    name: 'csp',
    stage: STAGES.csp,
    finalAssets: true,
    beforeEmit(data, build) {
      // The dev server adds styles and scripts as it runs.
      if (build.serving) return;
      const { xhtml } = data.plugin.options;
      const markup = new Markup(data.html);
      const elements = markup.findActive();
      const policy: Policy = new Map([...takeWrittenPolicy(elements), ...given]);
      const needs = needsOf(elements, build);
      for (const kind of ['script', 'style'] as const) allow(policy, kind, needs[kind], nonce, build);
      allowDataUris(policy, data.html);
      if (!policy.has('object-src')) policy.set('object-src', ["'none'"]);
      if (!policy.has('base-uri')) policy.set('base-uri', [needs.base ?? "'self'"]);
      const header = print(policy, []);
      headers.set(build, header);

      const metas = [];
      if (meta) metas.push({ 'http-equiv': 'Content-Security-Policy', content: print(policy, HEADER_ONLY) });
      // Vite's code looks here for the nonce of the links that it adds.
      if (nonce && build.bundler === 'vite') metas.push({ property: 'csp-nonce', nonce });
      const html = metas.map((attributes) => renderTag(createHtmlTagObject('meta', attributes), xhtml)).join('');
      // A browser that guessed another encoding would hash other text.
      if (header.includes("'sha256-") && !elements.some(isCharset) && /[^\0-\x7f]/.test(data.html))
        declareCharset(markup, xhtml);
      if (html) prependToHead(markup, html);
      if (nonce) for (const element of elements.filter(governedAs)) element.setAttribute('nonce', nonce);
      data.html = withEarlyCharset(markup.toString(), xhtml);
    },
    ...(onPolicy && {
      async afterEmit({ outputName }, build) {
        const header = headers.get(build);
        if (header !== undefined) await onPolicy(header, outputName, build);
      },
    }),
  };
}

function sourcesIn(text: string): string[] {
  return (text.match(/\S+/g) ?? []).map((source) => (KEYWORD.test(source) ? quoted(source) : inAscii(source)));
}

/** A browser enforces every policy that it finds, so the template's own would block what this one allows. */
function takeWrittenPolicy(elements: MarkupElement[]): Policy {
  const policy: Policy = new Map();
  const written = elements.find(
    ({ tagName, attributes }) =>
      tagName === 'meta' && /^content-security-policy$/i.test(attributes['http-equiv'] ?? ''),
  );
  written?.replaceWith('');
  for (const directive of decodeReferences(written?.attributes.content ?? '').split(';')) {
    const [name, ...sources] = directive.match(/\S+/g) ?? [];
    if (name && !policy.has(name.toLowerCase())) policy.set(name.toLowerCase(), sources.map(inAscii));
  }
  return policy;
}

function allow(policy: Policy, kind: Kind, needs: Needs, nonce: string | undefined, build: Build): void {
  if (!policy.has(`${kind}-src`)) policy.set(`${kind}-src`, policy.get('default-src') || ["'self'"]);
  for (const name of [`${kind}-src`, `${kind}-src-elem`, `${kind}-src-attr`]) {
    const own = policy.get(name);
    if (!own) continue;
    const isStrict = kind === 'script' && own.includes("'strict-dynamic'");
    // Any hash or nonce would turn 'unsafe-inline' off.
    const takesHashes =
      isStrict || !own.includes("'unsafe-inline'") || own.some((source) => /^'(?:sha|nonce)/.test(source));
    const sources = [...own];
    if (!name.endsWith('-attr')) {
      sources.push(...needs.hosts);
      if (takesHashes) sources.push(...(nonce ? [`'nonce-${nonce}'`] : needs.inline));
      if (isStrict && !nonce) sources.push(...needs.external.flatMap((element) => integritySources(element, build)));
      // A nonce passes from an element to what it imports.
      if (!nonce || !takesHashes) warnOfBlocked(name, own, needs, build);
    }
    // An explicit ban on attributes stands.
    const takesAttributes = name.endsWith('-attr')
      ? !own.includes("'none'")
      : name === `${kind}-src` && !policy.get(`${name}-attr`);
    if (takesHashes && takesAttributes && needs.attributes.size > 0)
      sources.push("'unsafe-hashes'", ...needs.attributes);
    policy.set(name, [...new Set(sources.length > own.length ? sources.filter((source) => source !== "'none'") : own)]);
  }
}

/** Allowing a whole scheme would let injected code in too, so that choice is the user's. */
function warnOfBlocked(directive: string, own: string[], { foreign, external }: Needs, build: Build): void {
  const isStrict = own.includes("'strict-dynamic'");
  for (const url of foreign) {
    const scheme = /^(?:data|blob):/i.exec(url)?.[0].toLowerCase();
    const hasHash = (map: MarkupElement): boolean => url in Object(parseImportMap(map.text)?.integrity);
    if (scheme && (isStrict || !own.includes(scheme))) {
      const effect = url.includes('import.meta.resolve')
        ? ', so @vitejs/plugin-legacy gives every browser the legacy bundle'
        : '';
      const remedy = isStrict ? '' : `, or add "${scheme}" to ${directive}, which weakens it`;
      warnOnce(build, `csp() blocks a ${scheme} URL that the page loads${effect}. Use the nonce option${remedy}.`);
    } else if (!scheme && isStrict && !external.some(hasHash))
      warnOnce(
        build,
        `'strict-dynamic' may block the import of ${url}. Give it an integrity in the import map, or use a nonce.`,
      );
  }
}

/** Images and fonts that are in the page already, as `inline({ assets })` and bundlers put them there. */
function allowDataUris(policy: Policy, html: string): void {
  for (const [name, pattern] of DATA_URIS) {
    const own = policy.get(name) || policy.get('default-src');
    if (own && policy.get(name) !== false && !own.includes('data:') && pattern.test(html))
      policy.set(name, [...own.filter((source) => source !== "'none'"), 'data:']);
  }
}

/** Under 'strict-dynamic' hosts count for nothing, and a file is known by its hash. */
function integritySources(element: MarkupElement, build: Build): string[] {
  if (scriptType(element) === 'importmap')
    return element.text.match(/(?<=")sha\d{3}-[\w+/=]+(?=")/g)?.map(quoted) ?? [];
  const hashes = element.attributes.integrity?.match(/\S+/g) ?? [];
  if (hashes.length === 0 && element.tagName === 'script')
    build.warn(`'strict-dynamic' will block ${urlIn(element)}, which has no integrity. Add integrity() or a nonce.`);
  return hashes.map(quoted);
}

function quoted(source: string): string {
  return `'${source}'`;
}

function print(policy: Policy, omitted: string[]): string {
  return [...policy]
    .flatMap(([name, sources]) => (sources && !omitted.includes(name) ? [name, ...sources].join(' ') : []))
    .join('; ');
}
