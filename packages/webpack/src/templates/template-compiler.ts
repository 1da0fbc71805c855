import type { LoadedTemplate } from '@htmlweave/core/adapter';
import type { Compilation } from 'webpack';
import type { CompiledTemplates } from './compiled-templates.ts';
import { LoaderNeeds } from './loader-needs.ts';

/** Compiles the templates that need the user's loaders. If there are none, it starts and loads nothing. */
export class TemplateCompiler {
  readonly #needs = new LoaderNeeds();
  #compiled: CompiledTemplates | undefined;

  async load(compilation: Compilation, requests: string[]): Promise<ReadonlyMap<string, LoadedTemplate>> {
    const templates = await this.#needs.select(compilation, requests);
    if (templates.length === 0) return new Map();
    this.#compiled ??= new (await import('./compiled-templates.ts')).CompiledTemplates();
    return this.#compiled.load(compilation, templates);
  }
}
