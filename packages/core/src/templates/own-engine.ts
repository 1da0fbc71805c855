import type { EngineContext, Render } from '../model/template.ts';
import type { TemplateFiles } from './template-files.ts';

/** What the built-in engines get beside their context, for partials that they run themselves. */
export interface Partials {
  readonly files: TemplateFiles;
  /** Notes that a partial starts. The function that it returns notes its end. */
  enter(file: string): () => void;
}

export type OwnEngine = (source: string, context: EngineContext, partials: Partials) => Render | Promise<Render>;
