/** Works out what a policy has to allow for a page to run. */

import { decodeReferences } from '../html/escape.ts';
import { urlsInImportMap } from '../html/import-maps.ts';
import { importsIn } from '../html/imports.ts';
import { Markup, type MarkupElement } from '../html/markup.ts';
import { hasRel, scriptType } from '../html/tag-kinds.ts';
import { urlsInCss } from '../html/url-lists.ts';
import type { Build } from '../model/plugin-api.ts';
import { isLocalUrl } from '../model/urls.ts';
import { hostSource, REMOTE } from './csp-sources.ts';
import { hashSource } from './hash-source.ts';
import { fromAsset, fromText, textOf } from './page-assets.ts';
import { PARKED_TYPE, SCRIPT_FILE, STYLE_FILE, urlIn } from './page-tags.ts';

export type Kind = 'script' | 'style';

/** Each set holds sources as a policy spells them. */
export interface Needs {
  /** Where files come from. */
  hosts: Set<string>;
  /** The hashes of inline elements. */
  inline: Set<string>;
  /** The hashes of event handlers or style attributes. */
  attributes: Set<string>;
  /** The tags that load a file, and import maps. */
  external: MarkupElement[];
  /** The URLs on other hosts that modules import, and all `data:` and `blob:` ones. */
  foreign: Set<string>;
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const RUNNABLE = ['classic', 'module', 'importmap', 'speculationrules', 'systemjs-module', PARKED_TYPE];

/** The kind of directive that governs an element, if any does. */
export function governedAs(element: MarkupElement): Kind | undefined {
  const { tagName, attributes } = element;
  if (tagName === 'script') return RUNNABLE.includes(scriptType(element)) ? 'script' : undefined;
  if (tagName === 'style') return 'style';
  if (tagName !== 'link') return undefined;
  if (hasRel(element, 'stylesheet')) return 'style';
  if (hasRel(element, 'modulepreload')) return 'script';
  const as = attributes.as?.toLowerCase();
  return hasRel(element, 'preload', 'prefetch') && (as === 'script' || as === 'style') ? as : undefined;
}

export interface PageNeeds extends Record<Kind, Needs> {
  /** The host of a base element that has one. */
  base: string | undefined;
}

export function needsOf(elements: MarkupElement[], build: Build): PageNeeds {
  const baseUrl = elements.find(({ tagName }) => tagName === 'base')?.attributes.href ?? '';
  const needs = { script: none(), style: none(), base: hostSource(baseUrl, false) };
  const hash = (text: string): string => fromText(build, text, 'csp hashes', hashOf);
  const allow = (kind: Kind, url: string, exactly: boolean): void => {
    const host = hostSource(url, exactly);
    if (host || !SCHEME.test(url)) needs[kind].hosts.add(host ?? needs.base ?? "'self'");
    else if (/^(?:data|blob):/i.test(url)) needs[kind].foreign.add(url);
  };
  // Anyone can publish on a public CDN, so only the build's own host is trusted as a whole.
  const allowWritten = (kind: Kind, url: string): void =>
    allow(kind, decodeReferences(url), REMOTE.test(url) && build.page.assetAt(url) === undefined);
  const allowImports = (urls: string[] = []): void => {
    for (const url of urls) {
      if (REMOTE.test(url) && build.page.assetAt(url) !== undefined) continue;
      needs.script.foreign.add(url);
      allow('script', url, true);
    }
  };

  const visitInline = (element: MarkupElement, kind: Kind): void => {
    const text = element.isInside('svg') ? foreignText(element.text) : element.text;
    needs[kind].inline.add(hash(text));
    if (kind === 'style') for (const url of fromText(build, text, 'csp @imports', cssImports)) allow(kind, url, true);
    else if (scriptType(element) === 'importmap') {
      needs.script.external.push(element);
      for (const url of urlsInImportMap(text)) allowWritten(kind, url);
    } else allowImports(fromText(build, text, 'csp imports', foreignImports));
  };
  const visit = (element: MarkupElement): void => {
    const kind = governedAs(element);
    const url = kind && urlIn(element);
    if (kind && url) {
      allowWritten(kind, url);
      needs[kind].external.push(element);
      const file = kind === 'style' && build.page.assetAt(url);
      const imported = file && fromAsset(build, file, 'csp @imports', (content) => cssImports(textOf(content)));
      for (const other of imported || []) if (!isLocalUrl(other)) allow(kind, other, true);
    } else if (kind && element.tagName !== 'link') visitInline(element, kind);
    const { attributes } = element;
    for (const name in attributes) {
      const written = attributes[name] as string;
      const isCode = /^on[a-z]+$/.test(name) || (name === 'href' && /^javascript:/i.test(written));
      if (name === 'srcdoc') new Markup(decodeReferences(written)).findActive().forEach(visit);
      else if (isCode || name === 'style')
        needs[isCode ? 'script' : 'style'].attributes.add(hash(decodeReferences(written)));
    }
  };
  elements.forEach(visit);

  for (const entry of build.page.entries) {
    for (const file of [...entry.js, ...entry.imports, ...entry.lazyFiles().map(({ file }) => file)]) {
      const kind = SCRIPT_FILE.test(file) ? 'script' : STYLE_FILE.test(file) && 'style';
      if (kind && !entry.js.includes(file)) allow(kind, build.page.urlOf(file, { hash: false }), false);
      if (kind === 'script')
        allowImports(fromAsset(build, file, 'csp imports', (content) => foreignImports(textOf(content))));
    }
  }
  if (usesEvalDevtool(build)) needs.script.hosts.add("'unsafe-eval'");
  return needs;
}

function none(): Needs {
  return { hosts: new Set(), inline: new Set(), attributes: new Set(), external: [], foreign: new Set() };
}

function cssImports(css: string): string[] {
  return urlsInCss(css).flatMap(({ url, isImport }) => (isImport ? url : []));
}

function foreignImports(code: string): string[] {
  // Most code plainly has none, which spares a build the loading of the lexer.
  if (!/\b(?:import|from)[\s(]*(?:\/\*.*?\*\/\s*)?["'`](?:https?:|\/\/|data:)/.test(code)) return [];
  return importsIn(code).flatMap(({ url }) => (/^(?:https?:|\/\/|data:)/.test(url) ? url : []));
}

/** It is the default of webpack and Rspack in development. */
function usesEvalDevtool(build: Build): boolean {
  const wrapsInEval = (file: string): boolean | undefined =>
    fromAsset(build, file, 'eval', (content) => /^eval\(["'_]/m.test(textOf(content)));
  return build.mode === 'development' && build.page.entries.some(({ js }) => js.some(wrapsInEval));
}

/** Browsers hash what their parser makes of the text. */
function hashOf(text: string): string {
  return `'${hashSource('sha256', text.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD'))}'`;
}

/** In SVG, a script or style holds ordinary text. */
function foreignText(text: string): string {
  const parts = text.split(/<!\[CDATA\[(.*?)\]\]>/s);
  return parts
    .map((part, index) => (index % 2 ? part : decodeReferences(part.replace(/<!--.*?-->/gs, ''), 'text')))
    .join('');
}
