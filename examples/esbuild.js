// esbuild's own command takes no plugins. Run in an example's folder: node ../esbuild.js [--serve] [--port 8080]
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { liveReload } from '@htmlweave/esbuild';
import * as esbuild from 'esbuild';

const { values } = parseArgs({
  options: { serve: { type: 'boolean' }, host: { type: 'string' }, port: { type: 'string' } },
});
const { default: config } = await import(pathToFileURL('esbuild.config.js').href);

if (values.serve) {
  const context = await esbuild.context({ ...config, logLevel: 'info', plugins: [...config.plugins, liveReload()] });
  await context.serve({ servedir: config.outdir, host: values.host ?? '127.0.0.1', port: Number(values.port ?? 8080) });
  await context.watch();
} else await esbuild.build({ ...config, minify: true });
