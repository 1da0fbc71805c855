import { createRequire } from 'node:module';
import path from 'node:path';
import type { Host, HostDefaults, Instance, Plan } from '@htmlweave/core/adapter';
import { ChangeSignal, OutputFolder, Weaver, withoutQuery } from '@htmlweave/core/adapter';
import type { PluginBuild } from 'esbuild';
import { finish, type Shared } from './finish.ts';
import { BEACON, Modules, UNWANTED } from './modules.ts';
import { addEntryPoints, declaredEntries, modeOf, restore } from './options.ts';
import { print } from './result.ts';
import { openResolver } from './side-builds.ts';

export const DEFAULTS: HostDefaults = { title: 'App', sources: false };
const compat: Host['compat'] = () => createRequire(import.meta.url)('@htmlweave/compat');
const MEDIA = '.apng .avif .bmp .cur .eot .gif .ico .jpeg .jpg .otf .png .svg .ttf .webp .woff .woff2'.split(' ');
const extensionOf = (id: string): string => path.extname(withoutQuery(id));

/** Makes the pages of one call of `build` or `context`. */
export async function setUp(build: PluginBuild, instances: Instance[]): Promise<void> {
  const given = { ...restore(build.initialOptions) };
  const root = given.absWorkingDir ?? process.cwd();
  const host = { bundler: 'esbuild', root, defaults: DEFAULTS, compat };
  const [weaver, signal, modules] = [new Weaver(host), new ChangeSignal(), new Modules(root)];
  for (const instance of instances) weaver.add(instance);
  let declared = declaredEntries(given, root);
  const makePlan = async (resolver: () => Promise<PluginBuild>): Promise<Plan> => {
    const made = await weaver.plan({
      mode: modeOf(given),
      declared: new Map([...declared].map(([name, point]) => [name, path.resolve(root, point.in)])),
      requests: new Map([...declared].map(([name, point]) => [name, [point.in]])),
      resolve: modules.resolver(resolver),
      watch: (file) => signal.watch(file),
    });
    modules.update(made.entries);
    return made;
  };

  let side: ReturnType<typeof openResolver> | undefined;
  let plan = await makePlan(() => (side ??= openResolver(build))).finally(async () => (await side)?.dispose());
  // An asset with no loader would be an error, where a page or its CSS needs it copied. Code and data have one.
  const endings = plan.assets.map(extensionOf).filter((ending) => /^\.(?!(?:[cm]?[jt]sx?|css|json|txt)$)/.test(ending));
  if (plan.entries.some(({ linked }) => linked)) endings.push(...MEDIA);
  const changes = addEntryPoints(build.initialOptions, [...modules.points.values(), { in: BEACON, out: BEACON }], {
    bundle: given.bundle ?? (plan.entries.length + plan.assets.length > 0 || undefined),
    loader: { ...Object.fromEntries(endings.map((ending) => [ending, 'file' as const])), ...given.loader },
  });
  const hasList = instances.some(({ options }) => typeof options.pages === 'function');
  if (hasList || plan.pages.some(({ options }) => options.sources)) modules.supply(build, true);

  let shared: Shared | undefined;
  let watched: string[] = [];
  let edits = 0;
  build.onStart(async () => {
    const isStale = signal.hasChanges();
    if (isStale) edits++;
    if (shared || isStale) {
      watched = signal.reset();
      declared = declaredEntries(given, root);
      plan = await makePlan(async () => build);
    }
    // By now every plugin has had its say, and esbuild has read the options.
    const options = shared?.options ?? { ...build.initialOptions, ...changes };
    shared ??= { build, host, modules, options, folder: new OutputFolder(path.resolve(root, options.outdir ?? '')) };
    restore(build.initialOptions);
    modules.assets = plan.assets.filter((id) => /file|copy|dataurl/.test(options.loader?.[extensionOf(id)] ?? ''));
  });
  build.onResolve({ filter: /^htmlweave-beacon$/ }, () => ({ path: BEACON, namespace: UNWANTED }));
  build.onLoad({ filter: /^/, namespace: UNWANTED }, ({ path: id }) => {
    const urls = modules.assets.map((asset, index) => `--a${index}:url(${JSON.stringify(asset)})`);
    const contents = id === BEACON ? `a{--edits:${edits};${urls.join(';')}}` : '';
    return { contents, loader: 'css', resolveDir: root, watchFiles: [signal.file] };
  });
  build.onEnd(async (result) => {
    // A single build is over by now, and refuses to resolve.
    const watching = await build.resolve(BEACON, { kind: 'entry-point' }).then(Boolean, () => false);
    const watch = (file: string): void => void (watching && signal.watch(path.resolve(root, file)));
    const own = { plan, declared, watching, watch };
    const report = shared && result.errors.length === 0 ? await finish(result, shared, own) : undefined;
    // The pages that were not made still depend on their files.
    if (report?.errors?.length !== 0) for (const file of watched) watch(file);
    if (watching) signal.start();
    else if (report) await print(build, report);
    return report;
  });
  build.onDispose(() => signal.close());
}
