import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { definePlugin } from '@htmlweave/core';

/** Copies public/ to the output folder, as Vite and Create React App do. Its index.html is a template. */
export const publicFolder = definePlugin({
  name: 'public-folder',
  afterEmit(_, build) {
    if (build.bundler === 'vite') return;
    const folder = path.join(build.root, 'public');
    build.watch(folder);
    for (const name of readdirSync(folder, { recursive: true })) {
      const file = path.join(folder, name);
      if (name !== 'index.html' && statSync(file).isFile()) build.emitAsset(name, readFileSync(file));
    }
  },
});
