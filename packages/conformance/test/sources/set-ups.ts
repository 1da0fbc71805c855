/** What users add to each bundler's config, for the cases of `sources`. */
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import alias from '@rollup/plugin-alias';
import nodeResolve from '@rollup/plugin-node-resolve';
import postcss from 'postcss';
import { expect } from 'vitest';
import { open } from '../../src/browser.ts';
import type { Case } from '../../src/conformance.ts';
import { sources } from '../../src/sources-case.ts';
import { has } from '../../src/versions.ts';

/** A case that Vite takes twice: as it chooses, and on the path that it shares with the other bundlers. */
export function onBothPaths(name: string, page: string, given: Case): void {
  sources(name, page, given);
  if (given.on && !given.on.includes('vite')) return;
  const html = given.html as Record<string, unknown> | undefined;
  const shared = { ...html, sources: { ...(html?.sources as object), native: false } };
  sources(`${name}, with native: false`, page, { ...given, html: shared, on: ['vite'] });
}

/** One config change that makes all of these. */
export function together(...setUps) {
  const bundlers = new Set(setUps.flatMap(Object.keys));
  const changeOf = (setUp, bundler) => setUp[bundler] ?? (bundler === 'rolldown' ? setUp.rollup : undefined);
  return Object.fromEntries(
    [...bundlers].map((bundler) => [
      bundler,
      (config, project) => {
        for (const setUp of setUps) changeOf(setUp, bundler)?.(config, project);
      },
    ]),
  );
}

/** `@` for src, packages, and TypeScript's extensions. */
export const resolving = {
  webpacks: ({ resolve }, project) =>
    Object.assign(resolve, {
      alias: { '@': project.path('src') },
      ...(has('webpack', 'extensionAlias') && { extensionAlias: { '.js': ['.js', '.ts'] } }),
    }),
  rollup: ({ plugins }, project) =>
    plugins.unshift(alias({ entries: { '@': project.path('src') } }), nodeResolve({ extensions: ['.js', '.ts'] })),
  vite: (config, project) => Object.assign(config, { resolve: { alias: { '@': project.path('src') } } }),
  esbuild: (config) => Object.assign(config, { tsconfigRaw: { compilerOptions: { paths: { '@/*': ['./src/*'] } } } }),
};

/** A PostCSS plugin with an at-rule and a value of its own. */
const brand = {
  postcssPlugin: 'brand',
  AtRule: {
    apply: (rule) => rule.replaceWith({ prop: 'margin-top', value: `${rule.params.length}px`, source: rule.source }),
  },
  Declaration: {
    color: (declaration) => void declaration.assign({ value: declaration.value.replace('brand', 'rgb(0, 0, 9)') }),
  },
};

async function compile(source: string, file: string) {
  const { compileString } = await import('sass');
  const { css, loadedUrls } = file.endsWith('.scss')
    ? compileString(source, { url: pathToFileURL(file) })
    : { css: source, loadedUrls: [] };
  return {
    css: (await postcss([brand]).process(css, { from: file })).css,
    files: loadedUrls.map(({ pathname }) => pathname).filter((other) => other !== file),
  };
}

/** Sass and PostCSS. */
export const cssTools = {
  webpacks({ module }) {
    const [css] = module.rules;
    css.use.push({ loader: 'postcss-loader', options: { postcssOptions: { config: false, plugins: [brand] } } });
    module.rules.push({
      ...css,
      test: /\.scss$/,
      use: [...css.use, { loader: 'sass-loader', options: { api: 'modern' } }],
    });
  },
  rollup: ({ plugins }) =>
    plugins.unshift({
      name: 'css-tools',
      async transform(source, id) {
        if (!/\.s?css$/.test(id)) return null;
        const { css, files } = await compile(source, id);
        for (const file of files) this.addWatchFile(file);
        // The suite's own plugin collects the CSS.
        return id.endsWith('.css')
          ? css
          : { code: '', meta: { css }, moduleSideEffects: 'no-treeshake', moduleType: 'js' };
      },
    }),
  vite: (config) => Object.assign(config, { css: { postcss: { plugins: [brand] } } }),
  esbuild: ({ plugins }) =>
    plugins.unshift({
      name: 'css-tools',
      setup: (build) =>
        build.onLoad({ filter: /\.s?css$/, namespace: 'file' }, async ({ path }) => {
          const { css, files } = await compile(readFileSync(path, 'utf8'), path);
          return { contents: css, loader: 'css', watchFiles: files };
        }),
    }),
};

export const styleOf = (selector: string, property: string): string =>
  `getComputedStyle(document.querySelector(${JSON.stringify(selector)})).${property}`;

/** Opens a page, and expects each expression to get its value, with no problem on the way. */
export async function expectValues(site, expected: Record<string, unknown>, name = 'index.html'): Promise<void> {
  const { page, problems } = await open(site.project.dist, name);
  const expressions = Object.keys(expected);
  const state = async () => {
    const values = await page.evaluate(`[${expressions}]`);
    return { problems, ...Object.fromEntries(expressions.map((expression, index) => [expression, values[index]])) };
  };
  await expect.poll(state, { timeout: 10_000 }).toEqual({ problems: [], ...expected });
}

export const WIDTHS = '[...document.images].map((image) => image.naturalWidth)';
