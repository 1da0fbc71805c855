import path from 'node:path';
import type { Resolve, SourceKind } from '@htmlweave/core/adapter';
import type { Compilation } from 'webpack';

const OPTIONS: Record<SourceKind, object> = {
  script: { dependencyType: 'esm' },
  // A package names its stylesheet in these ways, which is how css-loader looks for one.
  stylesheet: {
    dependencyType: 'esm',
    conditionNames: ['style', '...'],
    mainFields: ['style', '...'],
    extensions: ['.css', '...'],
  },
  asset: { dependencyType: 'esm' },
};

export function resolverOf(compilation: Compilation): Resolve {
  const { resolverFactory } = compilation.compiler;
  return (request, importer, kind) => {
    // A scheme that some plugin reads, such as `virtual:`, goes past the resolver.
    if (/^[a-z][a-z\d+.-]+:/i.test(request) && readsScheme(compilation, request)) return Promise.resolve(request);
    const { fileDependencies, missingDependencies } = compilation;
    return new Promise((done) =>
      resolverFactory
        .get('normal', OPTIONS[kind])
        .resolve({}, path.dirname(importer), request, { fileDependencies, missingDependencies }, (error, result) =>
          done(error || !result ? undefined : result),
        ),
    );
  };
}

function readsScheme(compilation: Compilation, request: string): boolean {
  const { readResource } = compilation.compiler.webpack.NormalModule.getCompilationHooks(compilation);
  return readResource?.get(request.slice(0, request.indexOf(':')))?.isUsed() === true;
}
