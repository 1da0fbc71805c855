/** The way to @htmlweave/compat, which is loaded only for a page that needs it. */

import { createRequire } from 'node:module';
import type { AddOnHost, Job, Outcome } from '@htmlweave/compat/internal/host';
import type { Bundle, Compat, Host, Plan, Rendered } from '@htmlweave/core/adapter';

export function loadCompat(): Compat {
  return createRequire(import.meta.url)('@htmlweave/compat');
}

const hosts = new WeakMap<Host, Promise<AddOnHost>>();

export async function renderWithAddOns(job: Job, host: Host): Promise<Outcome> {
  const listsAddOns = job.plan.pages.some(({ options }) => options.plugins?.some((item) => item && 'apply' in item));
  if (!listsAddOns) return job.plan.render(job.bundle, job.only);
  const loaded =
    hosts.get(host) ?? import('@htmlweave/compat/internal/host').then(({ AddOnHost }) => new AddOnHost(host));
  hosts.set(host, loaded);
  return (await loaded).render(job);
}

/** `plan.render` for a dev server, with the add-ons that the pages list. They are applied once for each `host`. */
export function renderServed(plan: Plan, bundle: Bundle, host: Host, only?: string): Promise<Rendered> {
  return renderWithAddOns({ plan, bundle, only }, host);
}
