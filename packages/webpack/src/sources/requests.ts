import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CreatedEntry } from '@htmlweave/core/adapter';
import { fileRequest } from '../module-rules.ts';
import type { Job } from './job.ts';

const LOADER = fileURLToPath(new URL('sources-loader.js', import.meta.url));

/** The names that the core makes up for inline code. */
export const INLINE_FILE: RegExp = /inline-[\da-f]{8}\.\w+$/;

/** The request for a file, or for an id of the resolver's, which is one already. */
export function requestOf(id: string): string {
  return existsSync(id) ? fileRequest(id) : id;
}

/** The resource is never read. It only gives the module its folder. */
export function jobRequest(job: Job, resource: string = fileRequest(LOADER)): string {
  return `${LOADER}?${Buffer.from(JSON.stringify(job)).toString('base64url')}!${resource}`;
}

export function entryRequest({ file, code, template = '' }: CreatedEntry, context: string): string {
  if (code === undefined) return requestOf(file);
  // The name in front of `!=!` is what the user's rules are matched against.
  const name = `./${path.relative(context, file).replaceAll(path.sep, '/')}`.replaceAll('!', '_');
  return `${name}!=!${jobRequest({ code, file }, existsSync(template) ? fileRequest(template) : 'data:text/plain,')}`;
}
