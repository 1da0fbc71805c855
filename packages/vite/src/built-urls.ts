import path from 'node:path';
import { type Bundle, HtmlweaveError } from '@htmlweave/core/adapter';
import type { ResolvedConfig } from 'vite';
import { encodePath } from './host.ts';

export function isRelativeBase({ base }: ResolvedConfig): boolean {
  return base === './' || base === '';
}

/** The URL of an output file, relative to a page. */
export function relativeUrl(file: string, pageName: string): string {
  const folder = path.posix.dirname(pageName);
  return `${folder === '.' ? '.' : path.posix.relative(`/${folder}`, '/')}/${encodePath(file)}`;
}

/** The URL that Vite itself writes for an output file. */
export function viteUrl(file: string, pageName: string, bundle: Bundle, config: ResolvedConfig): string {
  const byBase = isRelativeBase(config) ? relativeUrl(file, pageName) : config.base + encodePath(file);
  return bundle.url?.(file, pageName) ?? byBase;
}

/** `base`, `renderBuiltUrl` and `build.modulePreload`, as the core asks for them. */
export function builtUrls(bundle: Bundle, config: ResolvedConfig): Pick<Bundle, 'publicPath' | 'url' | 'preloads'> {
  const { base, build, experimental } = config;
  const { renderBuiltUrl } = experimental;
  return {
    publicPath: (toRoot, auto) => (auto ? toRoot : isRelativeBase(config) ? toRoot || './' : base),
    url(file, hostId) {
      if (!renderBuiltUrl) return undefined;
      const type = bundle.hasAsset(file) ? 'asset' : 'public';
      const result = renderBuiltUrl(file, { hostId, hostType: 'html', type, ssr: false });
      if (typeof result === 'string') return result.replaceAll(' ', '%20') || undefined;
      if (result?.runtime) {
        throw new HtmlweaveError(
          `renderBuiltUrl returned { runtime } for ${file}, which a page cannot run. Return a URL when hostType is "html".`,
        );
      }
      if (result?.relative === undefined) return undefined;
      return result.relative ? relativeUrl(file, hostId) : base + encodePath(file);
    },
    preloads({ js, imports }, hostId) {
      if (!build.modulePreload) return [];
      const own = js.at(-1) as string;
      return build.modulePreload.resolveDependencies?.(own, [...imports], { hostId, hostType: 'html' }) ?? imports;
    },
  };
}
