import type { Host, Job, Outcome } from '@htmlweave/core/adapter';

/** Runs add-ons on a bundler that is not shaped like webpack. An old template needs none of it, so it loads late. */
export async function addOnHost(host: Host): Promise<{ render(job: Job): Promise<Outcome> }> {
  return new (await import('./host.ts')).AddOnHost(host);
}
