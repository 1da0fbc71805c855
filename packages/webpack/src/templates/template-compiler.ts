import type { LoadedTemplate } from '@htmlweave/core/adapter';
import type { Compilation } from 'webpack';

/** Compiles the templates that need the user's loaders. */
export class TemplateCompiler {
  async load(_compilation: Compilation, _requests: string[]): Promise<Map<string, LoadedTemplate>> {
    return new Map();
  }
}
