/** The config that a user of each bundler would write for a case. */
import path from 'node:path';
import type { Options } from '@htmlweave/core';
import esbuildHtml from '@htmlweave/esbuild';
import rolldownHtml from '@htmlweave/rolldown';
import rollupHtml from '@htmlweave/rollup';
import RspackHtml from '@htmlweave/rspack';
import viteHtml from '@htmlweave/vite';
import WebpackHtml from '@htmlweave/webpack';
import { rspack } from '@rspack/core';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import esbuild from 'rollup-plugin-esbuild';
import type { Project } from './project.ts';
import { entryCss } from './rollup-css.ts';

export const BUNDLERS = ['webpack', 'rspack', 'rollup', 'vite', 'rolldown', 'esbuild'] as const;
export type Bundler = (typeof BUNDLERS)[number];

type Html = Options | Options[];
/** Changes a bundler's config in place. */
// biome-ignore lint/suspicious/noExplicitAny: six bundlers' configs, in several versions
type Change = (config: any, project: Project) => unknown;

export interface Spec {
  /** A list makes one plugin instance of each item. */
  html?: Html | ((project: Project, bundler: Bundler) => Html);
  /** The bundler's own entries: by default `main`, from src/main.js. `false` leaves the option out. */
  entries?: Record<string, string> | false;
  /** By default development, in which nothing is minified. */
  mode?: 'development' | 'production';
  /** Puts content hashes in the names of scripts and stylesheets. */
  hashed?: boolean;
  /** `webpacks` is for webpack and Rspack alike. Rolldown gets `rollup`, unless it has a change of its own. */
  config?: Partial<Record<Bundler | 'webpacks', Change>>;
}

/** The bundler whose cases and config changes this one takes too. */
export function likeOf(bundler: Bundler): Bundler {
  return bundler === 'rolldown' ? 'rollup' : bundler;
}

export function configFor(bundler: Bundler, project: Project, spec: Spec) {
  const { html = {}, entries = { main: './src/main.js' }, mode = 'development', hashed = false } = spec;
  const instances = [typeof html === 'function' ? html(project, bundler) : html].flat();
  const config = CONFIGS[bundler]({ project, instances, entries: entries ? { ...entries } : undefined, mode, hashed });
  if (bundler === 'webpack' || bundler === 'rspack') spec.config?.webpacks?.(config, project);
  (spec.config?.[bundler] ?? spec.config?.[likeOf(bundler)])?.(config, project);
  return config;
}

interface Given {
  project: Project;
  instances: Options[];
  entries: Record<string, string> | undefined;
  mode: string;
  hashed: boolean;
}

function webpackLike({ project, instances, entries, mode, hashed }: Given, Html, Extract) {
  const name = hashed ? '[name].[contenthash:8]' : '[name]';
  return {
    context: project.root,
    mode,
    devtool: false,
    entry: entries,
    output: { path: project.dist, filename: `${name}.js` },
    optimization: { emitOnErrors: true },
    resolve: { extensions: ['.ts', '...'] },
    module: {
      rules: [
        { test: /\.css$/, type: 'javascript/auto', use: [Extract.loader, 'css-loader'] },
        { test: /\.ts$/, loader: 'esbuild-loader' },
      ],
    },
    plugins: [new Extract({ filename: `${name}.css` }), ...instances.map((options) => new Html(options))],
  };
}

/** Rollup, Rolldown and esbuild minify pages unless they are watching. */
function unminified(mode: string): Options {
  return mode === 'development' ? { minify: false } : {};
}

function rollupLike({ project, instances, entries, mode, hashed }: Given, html, plugins) {
  const name = hashed ? '[name].[hash]' : '[name]';
  return {
    input: entries,
    output: { dir: project.dist, format: 'es', entryFileNames: `${name}.js`, chunkFileNames: `${name}.js` },
    plugins: [...plugins, entryCss(hashed), ...instances.map((options) => html({ ...unminified(mode), ...options }))],
  };
}

const CONFIGS = {
  webpack: (given: Given) => webpackLike(given, WebpackHtml, MiniCssExtractPlugin),
  rspack: (given: Given) => webpackLike(given, RspackHtml, rspack.CssExtractRspackPlugin),
  rollup: (given: Given) => rollupLike(given, rollupHtml, [esbuild({ include: /\.ts$/, tsconfig: false })]),
  // Cases find a plugin by its position, which must be as on Rollup.
  rolldown: (given: Given) => ({
    ...rollupLike(given, rolldownHtml, [{ name: 'built-in-typescript' }]),
    // Its advice on speed is no warning of the build's.
    checks: { pluginTimings: false, preferBuiltinFeature: false },
  }),
  esbuild: ({ project, instances, entries, mode, hashed }: Given) => ({
    absWorkingDir: project.root,
    entryPoints: entries,
    outdir: project.dist,
    bundle: true,
    format: 'esm',
    splitting: true,
    minify: mode === 'production',
    entryNames: hashed ? '[dir]/[name].[hash]' : '[dir]/[name]',
    assetNames: 'assets/[name]-[hash]',
    loader: Object.fromEntries(['.svg', '.png', '.woff2'].map((extension) => [extension, 'file'])),
    logLevel: 'silent',
    // Or it would find this repository's own.
    tsconfigRaw: {},
    plugins: instances.map((options) => esbuildHtml({ ...unminified(mode), ...options })),
  }),
  vite: ({ project, instances, entries, mode, hashed }: Given) => {
    const name = hashed ? '[name].[hash]' : '[name]';
    const assetFileNames = ({ names }) =>
      names[0]?.endsWith('.css') ? `${name}[extname]` : 'assets/[name]-[hash][extname]';
    const input =
      entries &&
      Object.fromEntries(Object.entries(entries).map(([key, file]) => [key, path.resolve(project.root, file)]));
    return {
      root: project.root,
      configFile: false,
      cacheDir: project.path('.vite'),
      mode,
      logLevel: 'warn',
      // Vite 6 would still be searching for a PostCSS config when a short test deletes its project.
      css: { postcss: {} },
      build: {
        minify: mode === 'production',
        assetsInlineLimit: 0,
        rollupOptions: {
          input,
          output: { entryFileNames: `${name}.js`, chunkFileNames: `${name}.js`, assetFileNames },
        },
      },
      plugins: instances.map((options) => viteHtml(options)),
    };
  },
};
