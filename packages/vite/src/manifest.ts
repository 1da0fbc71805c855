/** Vite has written `build.manifest` by the time that pages are made, so it is brought up to date. */
import path from 'node:path';
import type { Bundle } from '@htmlweave/core/adapter';
import type { Manifest, ResolvedConfig } from 'vite';
import { CSS_ENTRY } from './css-entries.ts';

/** Lists a file that a template refers to. */
export function addToManifest(bundle: Bundle, config: ResolvedConfig, source: string, file: string): void {
  const src = path.relative(config.root, source).replaceAll(path.sep, '/');
  editManifest(bundle, config, (manifest) => ({ [src]: { file, src }, ...manifest }));
}

/** Drops the scripts that stood in for stylesheets. */
export function removeCssEntries(bundle: Bundle, config: ResolvedConfig): void {
  editManifest(bundle, config, (manifest) =>
    Object.fromEntries(Object.entries(manifest).filter(([key]) => !key.includes(CSS_ENTRY))),
  );
}

function editManifest(bundle: Bundle, { build }: ResolvedConfig, edit: (manifest: Manifest) => Manifest): void {
  const name = typeof build.manifest === 'string' ? build.manifest : '.vite/manifest.json';
  const text = build.manifest ? bundle.readAsset(name) : undefined;
  if (text) bundle.emitAsset(name, JSON.stringify(edit(JSON.parse(Buffer.from(text).toString())), undefined, 2));
}
