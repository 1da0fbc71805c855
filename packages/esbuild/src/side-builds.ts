/** A plugin cannot resolve while it is set up, or add an entry point afterwards. Builds on the side do both. */
import type { BuildContext, BuildFailure, BuildOptions, BuildResult, Plugin, PluginBuild } from 'esbuild';

/** The user's plugins resolve and load there, but hear only of the end of the build that they were listed in. */
function sideOptions(options: BuildOptions, ours: Plugin['setup'], watch?: (file: string) => void): BuildOptions {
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
  const plugins = [
    { name: 'htmlweave', setup: ours },
    ...others.map(({ name, setup }): Plugin => ({ name, setup: (build) => setup(quiet(build)) })),
  ];
  return { bundle: true, ...options, plugins, stdin: undefined, write: false, metafile: true, logLevel: 'silent' };
}

/** A context that is only there to resolve. */
export async function openResolver({ esbuild, initialOptions }: PluginBuild): Promise<BuildContext & PluginBuild> {
  const side = {} as PluginBuild;
  const options = sideOptions({ ...initialOptions, entryPoints: [] }, (build) => void Object.assign(side, build));
  return Object.assign(await esbuild.context({ ...options, bundle: true }), side);
}

/** Builds in memory. Its failure is a result too. */
export async function buildLate(
  { esbuild }: PluginBuild,
  ...given: Required<Parameters<typeof sideOptions>>
): Promise<Partial<BuildResult>> {
  const result: Partial<BuildResult> = await esbuild
    .build(sideOptions(...given))
    .catch((failure: BuildFailure) => failure);
  if (!result.errors) throw result;
  const files = [
    ...Object.keys(result.metafile?.inputs ?? {}),
    ...result.errors.flatMap(({ location }) => location?.file ?? []),
  ];
  for (const file of files) given[2](file);
  return result;
}
