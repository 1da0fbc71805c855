/** Add-ons on the bundlers that are not shaped like webpack. It is not public API. */
export { AddOnHost } from './host/host.ts';
export type { Job, Outcome } from './host/job.ts';
