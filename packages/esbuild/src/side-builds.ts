/** A plugin cannot resolve while it is set up, or add an entry point afterwards. Builds on the side do both. */
import type { BuildContext, BuildFailure, BuildOptions, BuildResult, Plugin, PluginBuild } from 'esbuild';
import type { Modules } from './modules.ts';

type Watch = (file: string) => void;
type Late = Promise<Partial<BuildResult>>;

/** The user's plugins resolve and load there, but hear only of the end of the build that they were listed in. */
function sideOptions(options: BuildOptions, ours: Plugin['setup'], watch?: Watch): BuildOptions {
  const quiet = (build: PluginBuild): PluginBuild => ({
    ...build,
    onEnd() {},
    onLoad: (filter, load) =>
      build.onLoad(filter, async (file) => {
        const loaded = await load(file);
        for (const other of [...(loaded?.watchFiles ?? []), ...(loaded?.watchDirs ?? [])]) watch?.(other);
        return loaded;
      }),
  });
  const others = (options.plugins ?? []).filter(({ name }) => name !== 'htmlweave');
  const plugins = others.map(({ name, setup }): Plugin => ({ name, setup: (build) => setup(quiet(build)) }));
  plugins.unshift({ name: 'htmlweave', setup: ours });
  return { ...options, bundle: true, plugins, stdin: undefined, write: false, metafile: true, logLevel: 'silent' };
}

/** A context that is only there to resolve. */
export async function openResolver({ esbuild, initialOptions }: PluginBuild): Promise<BuildContext & PluginBuild> {
  const side = {} as PluginBuild;
  const options = sideOptions({ ...initialOptions, entryPoints: [] }, (build) => void Object.assign(side, build));
  return Object.assign(await esbuild.context(options), side);
}

/** Builds the late entry points, in memory. Its failure is a result too. */
export async function buildLate({ esbuild }: PluginBuild, main: BuildOptions, modules: Modules, watch: Watch): Late {
  const options = sideOptions({ ...main, entryPoints: modules.late }, (side) => modules.supply(side, false), watch);
  const result: Awaited<Late> = await esbuild.build(options).catch((failure: BuildFailure) => failure);
  if (!result.errors) throw result;
  for (const file of Object.keys(result.metafile?.inputs ?? {})) watch(file);
  for (const { location } of result.errors) if (location) watch(location.file);
  return result;
}
