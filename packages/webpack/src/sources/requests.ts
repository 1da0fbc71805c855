import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CreatedEntry } from '@htmlweave/core/adapter';
import { fileRequest } from '../module-rules.ts';
import type { Job } from './job.ts';

const LOADER = fileURLToPath(new URL('sources-loader.js', import.meta.url));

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
  // A relative one is joined to the context unescaped, where a `#` or `?` would cut off its ending.
  const name = /[#?]/.test(file) ? fileRequest(file) : `./${path.relative(context, file).replaceAll(path.sep, '/')}`;
  return `${name.replaceAll('!', '_')}!=!${jobRequest({ code, file }, resourceFor(template))}`;
}

/** `templateContent` has no file, and Rspack's CSS loader cannot take a data: URI, so any file in that folder serves. */
function resourceFor(template: string): string {
  if (existsSync(template)) return fileRequest(template);
  const folder = path.dirname(template);
  const names = existsSync(path.join(folder, 'package.json'))
    ? ['package.json']
    : readdirSync(folder, { withFileTypes: true }).flatMap((item) => (item.isFile() ? item.name : []));
  return names[0] ? fileRequest(path.join(folder, names[0])) : 'data:text/plain,';
}
