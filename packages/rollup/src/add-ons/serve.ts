import type { Bundle, Host, Plan, Rendered } from '@htmlweave/core/adapter';

/** `plan.render` for a dev server, with the add-ons that the pages list. */
export function renderServed(plan: Plan, bundle: Bundle, _host: Host, only?: string): Promise<Rendered> {
  return plan.render(bundle, only);
}
