import path from 'node:path';
import type { Bundle } from '@htmlweave/core/adapter';
import type { ResolvedConfig } from 'vite';

/** Vite has written `build.manifest` before templates emit their images, so those are added to it. */
export function addToManifest(bundle: Bundle, { build, root }: ResolvedConfig, source: string, file: string): void {
  const name = typeof build.manifest === 'string' ? build.manifest : '.vite/manifest.json';
  const text = bundle.readAsset(name);
  if (text === undefined) return;
  const manifest: Record<string, unknown> = JSON.parse(Buffer.from(text).toString());
  const src = path.relative(root, source).replaceAll(path.sep, '/');
  manifest[src] ??= { file, src };
  bundle.emitAsset(name, JSON.stringify(manifest, undefined, 2));
}
