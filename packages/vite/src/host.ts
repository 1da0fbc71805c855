import path from 'node:path';
import type { Options } from '@htmlweave/core';
import type { Host, Mode } from '@htmlweave/core/adapter';
import type { ResolvedConfig } from 'vite';

export const VITE: Omit<Host, 'root'> = { bundler: 'vite', defaults: { title: 'App', sources: true } };

/** Vite has both a mode and NODE_ENV, and a test runner sets the second to neither value. */
export function modeOf({ mode, isProduction }: ResolvedConfig): Mode {
  if (mode === 'development') return 'development';
  return isProduction || (mode === 'production' && process.env.NODE_ENV !== 'development')
    ? 'production'
    : 'development';
}

/** The absolute path of the template that a page names. Vite would take it for a page or a public file. */
export function templateFile({ template }: Pick<Options, 'template'>, root: string): string | undefined {
  return typeof template === 'string' && template !== 'auto' ? path.resolve(root, template) : undefined;
}

/** A feed or a sitemap is a page to us, but not to code that adds tags. */
export function isHtml(pageName: string): boolean {
  return !/\.(?:xml|rss|atom|svg|txt|md|json|webmanifest|[cm]?js|css)(?:\?|$)/i.test(pageName);
}

/** Vite decodes requests with `decodeURI`, which leaves an encoded `@` or `+` as it is. */
export function encodePath(name: string): string {
  return encodeURI(name).replace(/[?#]/g, encodeURIComponent);
}
