/** html-webpack-plugin 3 kept its hooks on the compilation, with other names and payloads. */
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { HookData, Tag } from '@htmlweave/core';
import type { Instance } from '@htmlweave/core/adapter';
import { createHooks } from '@htmlweave/core/adapter';
import type { HookName, Open } from '@htmlweave/core/internal/compat';
import { getCompilationHooks } from './bridge.ts';
import { callTap, type Tap, tapsOf } from './taps.ts';

const OLD_NAMES: Record<string, HookName> = {
  htmlWebpackPluginBeforeHtmlGeneration: 'beforeAssetTagGeneration',
  htmlWebpackPluginAlterAssetTags: 'alterAssetTagGroups',
  htmlWebpackPluginBeforeHtmlProcessing: 'afterTemplateExecution',
  htmlWebpackPluginAfterHtmlProcessing: 'beforeEmit',
  htmlWebpackPluginAfterEmit: 'afterEmit',
};

/**
 * Runs an add-on's `compilation` tap. One that knows both generations of hooks prefers the old, and works better with
 * the new. So the old are offered only in a second call, to one that looked for them and then tapped nothing.
 */
export function withOldHooksIfNeeded(compilation: Open, call: () => void, countTaps: () => number): void {
  const before = countTaps();
  let asked = false;
  const isStuck = (): boolean => asked && countTaps() === before;
  try {
    showing(compilation, call, () => {
      asked = true;
    });
  } catch (error) {
    if (!isStuck()) throw error;
  }
  if (!isStuck()) return;

  const old = createHooks();
  showing(compilation, call, (name) => old[name]);
  for (const [name, tap] of tapsOf(old)) {
    const hook: Open = getCompilationHooks(compilation)[name];
    hook.tapPromise({ name: tap.name, stage: tap.stage ?? 0 }, async (data: Open) => {
      if (name === 'alterAssetTagGroups') return alterOldTags(tap, data);
      const result = await callTap(tap, [{ ...data, plugin: oldPlugin(data.plugin) }]);
      return { ...data, ...(result as object), plugin: data.plugin };
    });
  }
}

/** webpack freezes `compilation.hooks`, but lets the whole object be replaced. */
function showing(compilation: Open, call: () => void, oldHook: (name: HookName) => unknown): void {
  const { hooks } = compilation;
  const getters = Object.entries(OLD_NAMES).map(([old, name]) => [old, { get: () => oldHook(name) }]);
  compilation.hooks = Object.create(hooks, Object.fromEntries(getters));
  try {
    call();
  } finally {
    compilation.hooks = hooks;
  }
}

type Groups = HookData['alterAssetTagGroups'];

/** These add-ons expect every script in the body. They are shown that, and the head's scripts are then put back. */
async function alterOldTags(tap: Tap, data: Groups): Promise<Groups> {
  const { headTags, bodyTags, outputName, plugin } = data;
  const isScript = ({ tagName }: Tag): boolean => tagName === 'script';
  const moved = headTags.filter(isScript);
  const given = {
    head: headTags.filter((tag) => !isScript(tag)),
    body: [...moved, ...bodyTags],
    outputName,
    plugin: oldPlugin(plugin),
  };
  const { head, body } = ((await callTap(tap, [given])) ?? given) as typeof given;
  if (moved.length === 0) return { ...data, headTags: head, bodyTags: body };

  // An add-on may return copies, so tags are known by their URL.
  const keyOf = (tag: Tag): unknown => tag.attributes?.src ?? tag.attributes?.href ?? tag;
  const inBody = new Set(bodyTags.map(keyOf));
  const goesBack = (tag: Tag): boolean => isScript(tag) && !inBody.has(keyOf(tag));
  const earlier = new Set(headTags.slice(0, headTags.findIndex(isScript)).map(keyOf));
  const at = head.findLastIndex((tag) => earlier.has(keyOf(tag))) + 1;
  return {
    ...data,
    headTags: head.toSpliced(at, 0, ...body.filter(goesBack)),
    bodyTags: body.filter((tag) => !goesBack(tag)),
  };
}

const oldPlugins = new WeakMap<Instance, Instance>();

/** Newer add-ons would also use `addFileToAssets` if they saw it, so the page itself does not get it. */
function oldPlugin(page: Instance): Instance {
  const plugin = oldPlugins.get(page) ?? Object.assign(Object.create(page), { addFileToAssets });
  oldPlugins.set(page, plugin);
  return plugin;
}

async function addFileToAssets(request: string, compilation: Open): Promise<string> {
  const { context, webpack } = compilation.compiler;
  const file = path.resolve(context, request);
  const name = path.basename(file);
  compilation.fileDependencies.add(file);
  compilation.emitAsset(name, new webpack.sources.RawSource(await readFile(file)));
  return name;
}

/** Until version 5, a page's URLs were kept on the plugin as JSON, with the public path first. */
export function setAssetJson({ plugin, assets }: HookData['beforeAssetTagGeneration']): void {
  const value = JSON.stringify([assets.publicPath, ...[...assets.js, ...assets.css].sort()]);
  Object.defineProperty(plugin, 'assetJson', { value, configurable: true, writable: true });
}
