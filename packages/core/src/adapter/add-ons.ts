/** The way to html-webpack-plugin's add-ons, for a bundler that is not shaped like webpack. */
import type { Mode } from '../model/basics.ts';
import type { Bundle, Host, Plan, Rendered } from '../model/bundler.ts';
import { type Compat, compatOf } from '../model/compat.ts';
import type { ChunkGraph } from '../model/entry.ts';

/** One output of a build, or one request to a dev server. */
export interface Job {
  plan: Plan;
  bundle: Bundle;
  /** A dev server has none. `format` is as Rollup names it, such as `es` or `iife`. */
  built?: { graph: ChunkGraph; format: string; mode: Mode };
  only?: string | undefined;
}

export interface Outcome extends Rendered {
  /** Call once the files are on disk. Gives further errors. */
  written?(): Promise<Error[]>;
}

interface AddOnHost {
  render(job: Job): Promise<Outcome>;
}

const hosts = new WeakMap<Host, Promise<AddOnHost>>();

/**
 * `plan.render`, with the add-ons that the pages list. They are applied once for each `host`, by @htmlweave/compat,
 * which is loaded only if there are some.
 */
export async function renderWithAddOns(job: Job, host: Host): Promise<Outcome> {
  const listsAddOns = job.plan.pages.some(({ options }) => options.plugins?.some((item) => item && 'apply' in item));
  if (!listsAddOns) return job.plan.render(job.bundle, job.only);
  const loaded =
    hosts.get(host) ?? (compatOf(host) as Compat & { addOnHost(host: Host): Promise<AddOnHost> }).addOnHost(host);
  hosts.set(host, loaded);
  return (await loaded).render(job);
}
