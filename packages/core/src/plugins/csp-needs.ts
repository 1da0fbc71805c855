/** Works out what a policy has to allow for a page to run. */

import { decodeReferences } from '../html/escape.ts';
import { Markup, type MarkupElement } from '../html/markup.ts';
import type { Build } from '../model/plugin-api.ts';
import { hashSource } from './hash-source.ts';
import { fromAsset, textOf } from './page-assets.ts';
import { hasRel, PARKED_TYPE, SCRIPT_FILE, STYLE_FILE, scriptType, urlIn } from './page-tags.ts';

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
}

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

export function needsOf(elements: MarkupElement[], build: Build): Record<Kind, Needs> & { base: string | undefined } {
  const none = (): Needs => ({ hosts: new Set(), inline: new Set(), attributes: new Set(), external: [] });
  const needs = { script: none(), style: none() };
  const baseUrl = elements.find(({ tagName }) => tagName === 'base')?.attributes.href ?? '';
  const base = REMOTE.test(baseUrl) ? hostSource(baseUrl, false) : undefined;
  const allow = (kind: Kind, url: string, exactly: boolean): void => {
    if (REMOTE.test(url)) needs[kind].hosts.add(hostSource(url, exactly));
    else if (!/^[a-z][a-z\d+.-]*:/i.test(url)) needs[kind].hosts.add(base ?? "'self'");
  };

  const visit = (element: MarkupElement): void => {
    const kind = governedAs(element);
    const url = urlIn(element);
    if (kind && url) {
      // Anyone can publish on a public CDN, so only the build's own host is trusted as a whole.
      allow(kind, url, build.page.assetAt(url) === undefined);
      needs[kind].external.push(element);
    } else if (kind && element.tagName !== 'link') {
      if (scriptType(element) === 'importmap') needs[kind].external.push(element);
      needs[kind].inline.add(hashOf(element.isInside('svg') ? foreignText(element.text) : element.text));
    }
    for (const [name, written] of Object.entries(element.attributes)) {
      const isCode = /^on[a-z]+$/.test(name) || (name === 'href' && /^javascript:/i.test(written));
      if (name === 'srcdoc') new Markup(decodeReferences(written)).find().forEach(visit);
      else if (isCode || name === 'style')
        needs[isCode ? 'script' : 'style'].attributes.add(hashOf(decodeReferences(written)));
    }
  };
  elements.forEach(visit);

  for (const entry of build.page.entries) {
    for (const file of [...entry.imports, ...entry.lazyFiles().map(({ file }) => file)]) {
      const kind = SCRIPT_FILE.test(file) ? 'script' : STYLE_FILE.test(file) && 'style';
      if (kind) allow(kind, build.page.urlOf(file, { hash: false }), false);
    }
  }
  if (usesEvalDevtool(build)) needs.script.hosts.add("'unsafe-eval'");
  return { ...needs, base };
}

/** It is the default of webpack and Rspack in development. */
function usesEvalDevtool(build: Build): boolean {
  const wrapsInEval = (file: string): boolean | undefined =>
    fromAsset(build, file, 'eval', (content) => /^eval\(["'_]/m.test(textOf(content)));
  return build.mode === 'development' && build.page.entries.some(({ js }) => js.some(wrapsInEval));
}

const REMOTE = /^(https?:\/\/|\/\/)(?:[^/?#@]*@)?([^/?#]+)([^?#]*)/i;

function hostSource(url: string, withPath: boolean): string {
  const [, scheme, host, pathname] = REMOTE.exec(url) ?? [];
  const source = `${scheme === '//' ? '' : scheme}${host}${withPath ? pathname : ''}`;
  return source.replace(/[;,\s]/g, encodeURIComponent);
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
