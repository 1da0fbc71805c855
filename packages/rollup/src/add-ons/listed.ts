/** The way to the add-on host, which is loaded only if a page lists an add-on. */
import type { Bundle, Host, Mode, Plan, Rendered } from '@htmlweave/core/adapter';
import type { ChunkGraph } from '../entries.ts';
import type { AddOnHost } from './host.ts';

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

const hosts = new WeakMap<Host, Promise<AddOnHost>>();

export async function renderWithAddOns(job: Job, host: Host): Promise<Outcome> {
  const listsAddOns = job.plan.pages.some(({ options }) => options.plugins?.some((item) => item && 'apply' in item));
  if (!listsAddOns) return job.plan.render(job.bundle, job.only);
  const loaded = hosts.get(host) ?? import('./host.ts').then(({ AddOnHost }) => new AddOnHost(host));
  hosts.set(host, loaded);
  return (await loaded).render(job);
}

/** `plan.render` for a dev server, with the add-ons that the pages list. They are applied once for each `host`. */
export function renderServed(plan: Plan, bundle: Bundle, host: Host, only?: string): Promise<Rendered> {
  return renderWithAddOns({ plan, bundle, only }, host);
}
