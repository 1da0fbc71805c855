/** Add-ons were written for webpack's classic scripts. This mends what they do to a page of ES modules, or refuses it. */
import path from 'node:path';
import { type HookData, Markup, type Tag } from '@htmlweave/core';
import type { Job } from '@htmlweave/core/adapter';
import { HtmlweaveError } from '@htmlweave/core/adapter';
import {
  type AddOn,
  type HookName,
  type Open,
  rebaseScript,
  rebaseStyle,
  splitUrl,
} from '@htmlweave/core/internal/compat';
import { adviceFor, factsOf, nameOf } from '../add-ons/known-add-ons.ts';
import type { Assets } from './assets.ts';

const baseName = (url: unknown): string => path.posix.basename(splitUrl(String(url))[0]);

/** Follows the pages of one output, one at a time. */
export class ModulePages {
  readonly #job: Job;
  readonly #assets: Assets;
  readonly #format: string;
  readonly #skip: (addOn: AddOn, reason: string) => void;
  #publicPath = '';
  /** The page's scripts and stylesheets before any add-on saw them. */
  #scripts: string[] = [];
  #styles: string[] = [];
  #seen = new Set<unknown>();
  #moved = new Set<string>();
  #importers: Map<string, string> | undefined;

  constructor(job: Job, assets: Assets, skip: (addOn: AddOn, reason: string) => void) {
    this.#job = job;
    this.#assets = assets;
    this.#format = job.built?.format ?? 'es';
    this.#skip = skip;
  }

  start({ assets }: HookData['beforeAssetTagGeneration']): void {
    this.#publicPath = assets.publicPath;
    this.#scripts = [...assets.js];
    this.#styles = [...assets.css];
    this.#seen = new Set();
  }

  /** A script that an add-on adds is a classic one on webpack. As a module it would define no globals. */
  keepClassic({ assetTags, plugin }: HookData['alterAssetTags']): void {
    const urls = new Set(assetTags.scripts.map(({ attributes }) => attributes.src));
    this.#moved = new Set(this.#scripts.filter((url) => !urls.has(url)).map(baseName));
    if (plugin.userOptions.scriptLoading) return;
    for (const tag of assetTags.scripts) {
      const { type, src, ...rest } = tag.attributes;
      if (type && !this.#isOwn(src) && !baseName(src).endsWith('.mjs')) tag.attributes = { defer: true, src, ...rest };
    }
  }

  async review(addOn: AddOn, hook: HookName, data: Open): Promise<void> {
    if (hook === 'alterAssetTags' || hook === 'alterAssetTagGroups') {
      const groups = hook === 'alterAssetTags' ? Object.values(data.assetTags ?? {}) : [data.headTags, data.bodyTags];
      const tags = (groups.flat() as Tag[]).filter((tag) => tag?.tagName);
      for (const tag of tags) await this.#reviewTag(addOn, tag, data.plugin.options.scriptLoading);
      if (factsOf(addOn).name === 'html-webpack-injector')
        this.#checkChunksConfig(addOn, tags, data.plugin.options.chunksConfig);
    } else if (typeof data.html === 'string') data.html = withoutBlockedPreloads(this.#rebaseStyles(data.html));
  }

  async #reviewTag(addOn: AddOn, tag: Tag, scriptLoading: string): Promise<void> {
    const { src, href, type, rel, as } = tag.attributes ?? {};
    if (tag.tagName === 'script' && !src && tag.innerHTML && !this.#seen.has(tag.innerHTML)) {
      await this.#mendInlined(addOn, tag);
      this.#seen.add(tag.innerHTML);
    } else if (this.#format !== 'es') return;
    else if (tag.tagName === 'script' && src && this.#isOwn(src) && scriptLoading === 'module' && type !== 'module') {
      const reason = `it takes type="module" from ${src}, which is an ES module and would not run`;
      if (this.#job.built) refuse(addOn, reason, 'Build with the format "iife".');
      this.#skip(addOn, reason);
      Object.assign(tag.attributes, { type: 'module', nomodule: false });
    } else if (rel === 'preload' && as === 'script' && this.#chunkNamed(href)) {
      // Modules are fetched with CORS, and the browser would not use a preload without it.
      tag.attributes.crossorigin ??= '';
    }
  }

  async #mendInlined(addOn: AddOn, tag: Tag): Promise<void> {
    const inlined = tag.innerHTML as string;
    const plain = inlined.replaceAll('\\x3C/script>', '</script>');
    const url = this.#scripts.find((script) => {
      const code = this.#assets.read.get(this.#chunkNamed(script) ?? '');
      return code === inlined || code === plain || code?.replaceAll('\\x3C/script>', '</script>') === plain;
    });
    if (url === undefined) return;
    const file = this.#chunkNamed(url) as string;
    if (this.#format === 'system')
      refuse(addOn, `it inlines ${file}, and SystemJS loads only files`, 'Build with the format "es" or "iife".');
    const importer = this.#importerOf(file);
    if (importer) {
      refuse(
        addOn,
        `it inlines ${file}, which ${importer} imports, so that module would run twice`,
        'Build the entry as one chunk.',
      );
    }
    tag.innerHTML = await rebaseScript(inlined, url);
    if (this.#format === 'es') tag.attributes = { ...tag.attributes, type: 'module' };
  }

  #rebaseStyles(html: string): string {
    let result = html;
    for (const url of this.#styles) {
      const css = this.#assets.read.get(splitUrl(url.slice(this.#publicPath.length))[0]);
      if (!css || this.#seen.has(url) || !result.includes(css)) continue;
      this.#seen.add(url);
      result = result.replace(css, () => rebaseStyle(css, url));
    }
    return result;
  }

  /** html-webpack-injector looks for a chunk's name with a dot after it, and Rollup's usual names have a hyphen. */
  #checkChunksConfig(addOn: AddOn, tags: Tag[], config: { async?: string[]; defer?: string[] } | undefined): void {
    for (const name of [config?.async ?? [], config?.defer ?? []].flat()) {
      const file = this.#job.bundle.entries.get(name)?.js.at(-1);
      const tag = file && tags.find(({ attributes }) => baseName(attributes?.src) === baseName(file));
      if (!tag || String(tag.attributes.src).includes(`${name}.`)) continue;
      const reason = `its chunksConfig looks for "${name}." in a URL, and the file is ${file}`;
      if (this.#job.built)
        refuse(addOn, reason, 'Set entryFileNames to "[name].[hash].js", or on esbuild entryNames to "[name].[hash]".');
      this.#skip(addOn, reason);
    }
  }

  /** Whether it leads to one of the page's entries. An add-on may have moved it, as to a CDN. */
  #isOwn(url: unknown): boolean {
    return this.#scripts.includes(url as string) || this.#moved.has(baseName(url));
  }

  #chunkNamed(url: unknown): string | undefined {
    const [name] = splitUrl(String(url).slice(this.#publicPath.length));
    return this.#job.built?.graph.chunks.has(name) ? name : undefined;
  }

  #importerOf(file: string): string | undefined {
    this.#importers ??= new Map(
      [...(this.#job.built?.graph.chunks.values() ?? [])].flatMap(({ fileName, imports, dynamicImports }) =>
        [...imports, ...dynamicImports].filter((name) => name !== fileName).map((name) => [name, fileName] as const),
      ),
    );
    return this.#importers.get(file);
  }
}

function refuse(addOn: AddOn, reason: string, fix: string): never {
  throw new HtmlweaveError(`${nameOf(addOn)} would break this page: ${reason}. ${fix} Or: ${adviceFor(addOn)}`);
}

/** Add-ons for a Content Security Policy give nonces to scripts but not to preloads, which the browser then blocks. */
function withoutBlockedPreloads(html: string): string {
  if (!html.includes('modulepreload') || !/content-security-policy/i.test(html)) return html;
  const markup = new Markup(html);
  const isStrict = markup.find('meta').some(({ attributes }) => {
    if (attributes['http-equiv']?.toLowerCase() !== 'content-security-policy') return false;
    const sources = /script-src ([^;]*)/.exec(attributes.content ?? '')?.[1];
    return sources !== undefined && !/'(?:self|strict-dynamic)'/.test(sources);
  });
  for (const link of isStrict ? markup.find('link') : []) {
    const { rel, nonce } = link.attributes;
    if (rel === 'modulepreload' && !nonce) link.replaceWith('');
  }
  return markup.toString();
}
