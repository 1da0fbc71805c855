// Usage: npm run dev -- [webpack | rspack | rollup | rolldown | vite | esbuild] [--port 8080]
import { spawn } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { BUNDLERS, cliOf } from './bundlers.js';

const HOST = '127.0.0.1';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

const { values, positionals } = parseArgs({ allowPositionals: true, options: { port: { type: 'string' } } });
const [bundler = 'vite'] = positionals;
if (!BUNDLERS.includes(bundler)) {
  console.error(`"${bundler}" is not a bundler. Use ${BUNDLERS.join(', ')}, as in: npm run dev vite`);
  process.exit(1);
}

const cwd = path.join(import.meta.dirname, 'shop');
const address = ['--host', HOST, ...(values.port ? ['--port', values.port] : [])];
const serve = ['serve', '--mode', 'development', ...address];
const command = {
  webpack: serve,
  rspack: serve,
  rollup: ['--config', '--watch', '--no-watch.clearScreen'],
  rolldown: ['--config', '--watch'],
  vite: address,
  esbuild: ['--serve', ...address],
};

if (bundler.startsWith('roll')) await serveFolder(path.join(cwd, 'dist', bundler), Number(values.port ?? 8080));
const child = spawn(process.execPath, [cliOf(bundler), ...command[bundler]], { cwd, stdio: 'inherit' });
child.on('exit', (code) => process.exit(code ?? 0));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));

/** Rollup and Rolldown have no server of their own. */
async function serveFolder(folder, port) {
  const server = createServer(async (request, response) => {
    try {
      const name = path.posix.normalize(new URL(request.url, 'http://localhost').pathname);
      const file = path.join(folder, name, name.endsWith('/') ? 'index.html' : '');
      const content = await readFile(file);
      const type = TYPES[path.extname(file)] ?? 'application/octet-stream';
      response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' }).end(content);
    } catch {
      response.writeHead(404).end('Not found');
    }
  });
  server.on('error', (error) => {
    console.error(`${error.message}. Pick another port: npm run dev -- ${bundler} --port 8081`);
    process.exit(1);
  });
  await new Promise((resolve) => server.listen(port, HOST, resolve));
  console.log(`Serving http://${HOST}:${server.address().port}/ (reload the browser after an edit)`);
}
