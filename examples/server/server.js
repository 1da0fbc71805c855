// Usage: node server.js dist/vite [port]
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';

const [folder = 'dist/vite', port = 8080] = process.argv.slice(2);
const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

const pages = JSON.parse(await readFile(path.join(folder, 'pages.json'), 'utf8'));
const { head, body } = pages['index.html'];

const render = () => `<!DOCTYPE html>
<html lang="en">
  <head><meta charset="utf-8"><title>Clock</title>${head}</head>
  <body><h1>Rendered at ${new Date().toISOString()}</h1><p></p>${body}</body>
</html>`;

const server = createServer(async (request, response) => {
  const name = path.posix.normalize(`/${request.url.split('?')[0].replaceAll('\\', '/')}`);
  const type = TYPES[path.extname(name)];
  if (!type) return response.writeHead(200, { 'content-type': 'text/html' }).end(render());
  const content = await readFile(path.join(folder, name)).catch(() => undefined);
  response.writeHead(content ? 200 : 404, { 'content-type': type }).end(content);
});
server.listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
