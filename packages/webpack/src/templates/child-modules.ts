/** Lets a template in the child compilation import what it can on a bundler without loaders. The user's settings win. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isModule } from '@htmlweave/core/internal/templates';
import type { Compiler, RuleSetRule } from 'webpack';

const TYPESCRIPT_ALIASES = { '.js': ['.js', '.ts', '.tsx'], '.mjs': ['.mjs', '.mts'], '.cjs': ['.cjs', '.cts'] };

/** These go in front of the user's rules. */
export function moduleRules({ context, options: { module, resolve } }: Compiler): RuleSetRule[] {
  const isOwn = (file: string): boolean => isModule(file) && !/[\\/]node_modules[\\/]/.test(file);
  const requires = (file: string): boolean =>
    existsSync(file) && /(?<![\w$.])require\s*\(/.test(readFileSync(file, 'utf8'));
  return [
    { resolve: { roots: ['...', context], extensions: ['...', '.mjs', '.cjs', '.jsx', '.ts', '.tsx'] } },
    { test: /\.[cm]?tsx?$/i, resolve: { extensionAlias: { ...TYPESCRIPT_ALIASES, ...resolve.extensionAlias } } },
    { resource: isOwn, resolve: { fullySpecified: false, byDependency: { esm: { fullySpecified: false } } } },
    // In a strict ES module, `require` would be Node's.
    { resource: (file) => isOwn(file) && requires(file), dependency: { not: ['url'] }, type: 'javascript/auto' },
    // webpack's own support for TypeScript refuses a .tsx file, even once a loader has made JavaScript of it.
    ...(module.parser?.javascript?.typescript ? [{ test: /\.tsx$/i, parser: { typescript: false } }] : []),
  ];
}

/** A request without the backslashes of a path, or the `~` in front of an installed package. */
export function plainRequest(request: string, from: string, { options }: Compiler): string {
  if (/^\.\.?\\/.test(request)) return request.replaceAll('\\', '/');
  const name = /^~((?:@[^/]+\/)?[^/\\]+)/.exec(request)?.[1];
  if (name === undefined || !path.isAbsolute(from)) return request;
  const { alias } = options.resolve;
  const aliases = Array.isArray(alias) ? alias.map((item) => item.name) : Object.keys(alias || {});
  const folders = createRequire(path.join(from, 'package.json')).resolve.paths(name) ?? [];
  const isPackage = folders.some((folder) => existsSync(path.join(folder, name)));
  return isPackage && !aliases.some((other) => other.startsWith(`~${name}`)) ? request.slice(1) : request;
}
