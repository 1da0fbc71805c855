import type { Bundle, Mode, Plan, Rendered } from '@htmlweave/core/adapter';
import type { ChunkGraph } from '@htmlweave/core/internal/compat';

/** One output of a build, or one request to a dev server. */
export interface Job {
  plan: Plan;
  bundle: Bundle;
  /** A dev server has none. */
  built?: { graph: ChunkGraph; format: string; mode: Mode };
  only?: string | undefined;
}

export interface Outcome extends Rendered {
  /** Call once the files are on disk. Gives further errors. */
  written?(): Promise<Error[]>;
}
