/** A registry on loopback with a few tiny packages, so that real package managers install in no time. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import type { Files } from './command.ts';

export const PLUGIN = 'html-webpack-plugin';
export const STAND_IN = '@htmlweave/html-webpack-plugin';

const plugin = (name: string, version: string, page: string) => ({
  manifest: { name, version },
  code: `module.exports = () => ${page};`,
});
const user = (name: string, fields: object) => ({
  manifest: { name, version: '1.0.0', ...fields },
  code: `module.exports = require('${PLUGIN}');`,
});

/** A page tells by a comment which plugin made it. */
const PACKAGES = [
  plugin(PLUGIN, '4.5.2', '"<title>Shop</title>"'),
  plugin(PLUGIN, '5.5.0', '"<title>Shop</title><!-- original -->"'),
  plugin(PLUGIN, '5.6.0', '"<title>Shop</title><!-- original -->"'),
  plugin(STAND_IN, '5.6.0', '"<title>Shop</title><!-- stand-in -->"'),
  plugin('differs', '5.6.0', '"<title>App</title>"'),
  plugin('throws', '5.6.0', '{ throw new Error("no page today") }'),
  user('toolchain', { dependencies: { [PLUGIN]: '^5.5.0' } }),
  user('pinned', { dependencies: { [PLUGIN]: '5.5.0' } }),
  user('add-on', { peerDependencies: { [PLUGIN]: '^5.0.0' } }),
  {
    ...user('bundles', { dependencies: { [PLUGIN]: '5.5.0' }, bundleDependencies: [PLUGIN] }),
    files: {
      [`package/node_modules/${PLUGIN}/package.json`]: { name: PLUGIN, version: '5.5.0' },
      [`package/node_modules/${PLUGIN}/index.js`]: 'module.exports = () => "";',
    },
  },
];

export async function startRegistry(folder: (files: Files) => string) {
  const packed = PACKAGES.map(({ manifest, code, files }) => {
    const cwd = folder({ 'package/package.json': manifest, 'package/index.js': code, ...files });
    execFileSync('tar', ['-czf', 'package.tgz', 'package'], { cwd });
    const file = path.join(cwd, 'package.tgz');
    const route = `/${manifest.name}/-/${path.basename(manifest.name)}-${manifest.version}.tgz`;
    return { manifest, file, route, bytes: readFileSync(file) };
  });
  const server = createServer((request, response) => {
    const route = decodeURIComponent(request.url);
    const versions = packed
      .filter(({ manifest }) => route === `/${manifest.name}`)
      .map(({ manifest, route, bytes }) => {
        const integrity = `sha512-${createHash('sha512').update(bytes).digest('base64')}`;
        const shasum = createHash('sha1').update(bytes).digest('hex');
        return [manifest.version, { ...manifest, dist: { tarball: url + route, integrity, shasum } }];
      });
    const tarball = packed.find((item) => item.route === route);
    if (tarball) return response.end(tarball.bytes);
    response.writeHead(versions.length > 0 ? 200 : 404, { 'content-type': 'application/json' });
    response.end(
      JSON.stringify({
        name: route.slice(1),
        'dist-tags': { latest: versions.at(-1)?.[0] },
        versions: Object.fromEntries(versions),
        time: Object.fromEntries(versions.map(([version]) => [version, '2020-01-01T00:00:00.000Z'])),
      }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    url,
    tarballOf: (name: string) => packed.find(({ manifest }) => manifest.name === name).file,
    close: () => server.close().closeAllConnections(),
  };
}
