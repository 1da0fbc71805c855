import { createRequire } from 'node:module';
import path from 'node:path';
import {
  ChangeSignal,
  type Host,
  type HostDefaults,
  type Instance,
  type Plan,
  Weaver,
  withoutQuery,
} from '@htmlweave/core/adapter';
import type { BuildOptions, PluginBuild } from 'esbuild';
import { finisher } from './finish.ts';
import { Modules, UNWANTED } from './modules.ts';
import { addEntryPoints, declaredEntries, modeOf, restore } from './options.ts';
import { openResolver } from './side-builds.ts';

export const DEFAULTS: HostDefaults = { title: 'App', sources: false };
/**
 * A stylesheet of our own, which is never shipped. Only a module can give esbuild a file to watch or an asset to
 * build, and its server tells browsers only of changes to its own outputs. So this does all three.
 */
const BEACON = 'htmlweave-beacon';

/** Makes the pages of one call of `build` or `context`. */
export async function setUp(build: PluginBuild, instances: Instance[]): Promise<void> {
  const given = { ...restore(build.initialOptions) };
  const root = given.absWorkingDir ?? process.cwd();
  const compat: Host['compat'] = () => createRequire(import.meta.url)('@htmlweave/compat');
  const host = { bundler: 'esbuild', root, defaults: DEFAULTS, compat };
  const [weaver, signal, modules] = [new Weaver(host), new ChangeSignal(), new Modules()];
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
  const bundle = given.bundle ?? (plan.entries.length + plan.assets.length > 0 || undefined);
  const changes = addEntryPoints(
    build.initialOptions,
    [...modules.points.values(), { in: BEACON, out: BEACON }],
    bundle,
  );
  // Without a loader an asset would be an error, where a page only needs it copied.
  const loaders = plan.assets
    .map((id) => [path.extname(withoutQuery(id)), 'file'])
    .filter(([ending]) => isAsset(ending));
  if (loaders.length > 0) build.initialOptions.loader = { ...Object.fromEntries(loaders), ...given.loader };
  if (
    instances.some(({ options }) => typeof options.pages === 'function') ||
    plan.pages.some(({ options }) => options.sources)
  )
    modules.supply(build, root, true);

  let options: BuildOptions | undefined;
  let [assets, watched, edits]: [string[], string[], number] = [[], [], 0];
  build.onStart(async () => {
    const hasChanges = signal.hasChanges();
    edits += Number(hasChanges);
    if (options || hasChanges) {
      watched = signal.reset();
      declared = declaredEntries(given, root);
      plan = await makePlan(async () => build);
    }
    // By now every plugin has had its say, and esbuild has read the options.
    options ??= { ...build.initialOptions, ...changes };
    restore(build.initialOptions);
    assets = plan.assets.filter((id) =>
      /file|copy|dataurl/.test(options?.loader?.[path.extname(withoutQuery(id))] ?? ''),
    );
  });
  build.onResolve({ filter: /^htmlweave-beacon$/ }, () => ({ path: BEACON, namespace: UNWANTED }));
  build.onLoad({ filter: /^/, namespace: UNWANTED }, ({ path: id }) => {
    const urls = assets.map((asset, index) => `--a${index}:url(${JSON.stringify(asset)})`).join(';');
    return {
      contents: id === BEACON ? `a{--edits:${edits};${urls}}` : '',
      loader: 'css',
      resolveDir: root,
      watchFiles: [signal.file],
    };
  });

  const finish = finisher(build, host, modules);
  build.onEnd(async (result) => {
    // A single build is over by now, and refuses to resolve.
    const watching = await build.resolve(BEACON, { kind: 'entry-point' }).then(Boolean, () => false);
    const watch = (file: string): void => void (watching && signal.watch(path.resolve(root, file)));
    const run = { plan, declared, assets, watching, watch };
    const report = options && result.errors.length === 0 ? await finish(result, options, run) : undefined;
    // The pages that were not made still depend on their files.
    if (report?.errors?.length !== 0) for (const file of watched) watch(file);
    if (watching) signal.start();
    return report;
  });
  build.onDispose(() => signal.close());
}

/** esbuild has a loader of its own for the other extensions. */
function isAsset(extension = ''): boolean {
  return /^\.(?!(?:[cm]?[jt]sx?|css|json|txt)$)\w+$/.test(extension);
}
