import path from 'node:path';
import type { BuildFailure, BuildOptions, OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import type { Result } from './output.ts';

/**
 * A context's entry points are fixed, so those that pages ask for later get a build of their own, in memory.
 * The user's plugins resolve and load for it, but hear only of the end of the build that they were listed in.
 */
export async function buildLate(
  { esbuild }: PluginBuild,
  options: BuildOptions,
  watch: (file: string) => void,
): Promise<Result | BuildFailure> {
  const follow = (file: string): void => watch(path.resolve(options.absWorkingDir ?? '', file));
  const plugins = options.plugins?.map(
    ({ name, setup }): Plugin => ({
      name,
      setup: (build) =>
        setup({
          ...build,
          onEnd() {},
          onLoad: (filter, load) =>
            build.onLoad(filter, async (file) => {
              const loaded: OnLoadResult | null | undefined = await load(file);
              for (const other of [...(loaded?.watchFiles ?? []), ...(loaded?.watchDirs ?? [])]) follow(other);
              return loaded;
            }),
        }),
    }),
  );
  try {
    const result = await esbuild.build({
      ...options,
      plugins,
      stdin: undefined,
      write: false,
      metafile: true,
      logLevel: 'silent',
    });
    for (const file of Object.keys(result.metafile.inputs)) follow(file);
    return result;
  } catch (error) {
    const failure = error as BuildFailure;
    if (!failure.errors) throw error;
    for (const { location } of failure.errors) if (location) follow(location.file);
    return failure;
  }
}
