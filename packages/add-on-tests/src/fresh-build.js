/**
 * Builds projects in a process that has loaded nothing else, and prints each one's messages and the files it loaded.
 * Its argument is JSON: `{ home, plugin, projects }`. Packages are required from `home`, as a config there would.
 */
import { createRequire } from 'node:module';
import path from 'node:path';
import { PUBLISHED } from './published.js';

const { home, plugin, projects } = JSON.parse(process.argv[2]);
const require = createRequire(path.join(home, 'webpack.config.js'));
const webpack = require('webpack');
const MiniCssExtractPlugin = require('mini-css-extract-plugin');
const Html = require(plugin);

const messages = [];
for (const { root, name } of projects) {
  process.chdir(root);
  const { html, create, entries } = PUBLISHED[name] ?? {};
  const config = {
    context: root,
    mode: 'development',
    devtool: false,
    entry: entries ?? { main: './src/main.js' },
    output: { crossOriginLoading: 'anonymous' },
    module: { rules: [{ test: /\.css$/, type: 'javascript/auto', use: [MiniCssExtractPlugin.loader, 'css-loader'] }] },
    plugins: [new MiniCssExtractPlugin(), new Html(html), create?.(require(name), { Html, root })].filter(Boolean),
  };
  const stats = await new Promise((resolve, reject) =>
    webpack(config, (error, done) => (error ? reject(error) : resolve(done))),
  );
  messages.push({ errors: stats.compilation.errors.map(String), warnings: stats.compilation.warnings.map(String) });
}
console.log(`\n${JSON.stringify({ messages, loaded: Object.keys(require.cache) })}`);
