import { createRequire } from 'node:module';
import {
  type Bundle,
  type Compat,
  type Host,
  type Plan,
  type Rendered,
  renderWithAddOns,
} from '@htmlweave/core/adapter';

const hosts = new WeakMap<Host, Host>();

export function loadCompat(): Compat {
  return createRequire(import.meta.url)('@htmlweave/compat');
}

/** `plan.render` for a dev server, with the add-ons that the pages list. They are applied once for each `host`. */
export function renderServed(plan: Plan, bundle: Bundle, host: Host, only?: string): Promise<Rendered> {
  const withCompat = hosts.get(host) ?? { ...host, compat: host.compat ?? loadCompat };
  hosts.set(host, withCompat);
  return renderWithAddOns({ plan, bundle, only }, withCompat);
}
