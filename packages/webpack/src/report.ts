import type { WatchKind } from '@htmlweave/core/adapter';
import type { Compilation } from 'webpack';

export function reportError(compilation: Compilation, { message, cause }: Error): void {
  const error = new compilation.compiler.webpack.WebpackError(message);
  error.name = 'HtmlweaveError';
  // Our own frames say nothing to a user; those of their plugin or template may.
  error.stack = `${error.name}: ${message}`;
  if (cause instanceof Error && cause.stack) error.details = cause.stack;
  compilation.errors.push(error);
}

export function reportWarning(compilation: Compilation, message: string): void {
  const warning = new compilation.compiler.webpack.WebpackError(message);
  warning.name = 'HtmlweaveWarning';
  compilation.warnings.push(warning);
}

export function watchPath(compilation: Compilation, path: string, kind: WatchKind): void {
  if (kind === 'file') compilation.fileDependencies.add(path);
  else if (kind === 'folder') compilation.contextDependencies.add(path);
  else compilation.missingDependencies.add(path);
}
