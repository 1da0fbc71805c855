import path from 'node:path';
import type { PreviewServer } from 'vite';
import { encodePath } from '../host.ts';
import { isFile } from '../is-file.ts';
import { candidatesFor } from './routes.ts';

/** Points each request at the built page that the dev server would answer it with. Vite then sends the file. */
export function routePreview({ config, middlewares }: PreviewServer): () => void {
  const folder = path.resolve(config.root, config.environments.client?.build.outDir ?? config.build.outDir);
  return () =>
    void middlewares.use(function htmlweavePreview(request, _, next) {
      const name = candidatesFor(request, config).find(
        (candidate) => candidate.endsWith('.html') && isFile(path.join(folder, candidate)),
      );
      if (name !== undefined) request.url = `/${encodePath(name)}`;
      next();
    });
}
