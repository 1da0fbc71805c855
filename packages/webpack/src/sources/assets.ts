/** Images, fonts and media are built through one entry that is never shipped, whose loader learns their URLs. */
import path from 'node:path';
import { type Built, withoutQuery } from '@htmlweave/core/adapter';
import type { Compilation, Compiler, EntryNormalized } from 'webpack';
import { matchesRule } from '../module-rules.ts';
import { ASSETS_ENTRY, ASSETS_LIST, OUTPUT_URL, SITE_URL } from './job.ts';
import { jobRequest, requestOf } from './requests.ts';

/** Loaders can run a module from webpack 5.52 on. */
export function runsModules(compiler: Compiler): boolean {
  const [, minor = 0] = compiler.webpack.version.split('.').map(Number);
  return minor >= 52;
}

export function assetsEntry(ids: string[], compiler: Compiler): Exclude<EntryNormalized, CallableFunction> {
  // Where no loader can learn their URLs, the core copies the files.
  if (ids.length === 0 || !runsModules(compiler)) return {};
  const { rules } = compiler.options.module;
  const urls = ids.map((id) => {
    const request = JSON.stringify(requestOf(id));
    const file = withoutQuery(id);
    // Without a rule, only a URL makes a file an asset. With one, a URL would publish a loader's code as the file.
    if (!matchesRule(rules, file, id.slice(file.length))) return `new URL(${request}, import.meta.url).href`;
    return `urlOf(() => require(${request}))`;
  });
  // A rule may make a component of the file, which need not even run here.
  const code = `const urlOf = (load) => { try { const value = load(); return value.default || value; } catch (error) {} };
export default [${urls.join(',\n')}].map((url) => (typeof url === 'string' ? url : null));`;
  const request = `./${ASSETS_ENTRY}.js.webpack[javascript/auto]!=!!!${jobRequest({ request: `./urls.js.webpack[javascript/auto]!=!!!${jobRequest({ code })}` })}`;
  return { [ASSETS_ENTRY]: { import: [request], filename: `${ASSETS_ENTRY}.js`, runtime: false } };
}

/** Takes the entry's files out of the build, before other plugins see them. Returns what `Bundle.built` answers. */
export function takeAssets(ids: string[], compilation: Compilation): (id: string) => Built | undefined {
  const list = ids.length > 0 ? compilation.getAsset(ASSETS_LIST)?.source.source().toString() : undefined;
  const urls: Array<string | null> = list ? JSON.parse(list) : [];
  for (const name of [ASSETS_LIST, `${ASSETS_ENTRY}.js`])
    if (ids.length > 0 && compilation.getAsset(name)) compilation.deleteAsset(name);
  const byId = new Map(ids.map((id, index) => [id, urls[index]]));

  return (id) => {
    const url = byId.get(id);
    // The rule gives the file's text.
    if (!url || (!url.startsWith('data:') && /[<\n{]/.test(url))) return undefined;
    if (!url.startsWith(OUTPUT_URL)) return { url: url.startsWith(SITE_URL) ? url.slice(SITE_URL.length - 1) : url };
    const written = url.slice(OUTPUT_URL.length);
    const name = [written, decoded(written)].find((candidate) => compilation.getAsset(candidate));
    if (name) return { name };
    // realContentHash has renamed it.
    const source = path.relative(compilation.compiler.context, id).replaceAll(path.sep, '/');
    const renamed = compilation.getAssets().find(({ info }) => info.sourceFilename === source);
    return renamed && { name: renamed.name };
  };
}

function decoded(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}
