/** Gives the bundler the modules of `sources` that are no file. Their text is in the query, so caches and workers have it. */
import type { LoaderContext } from 'webpack';
import { ASSETS_LIST, type Job, OUTPUT_URL, SITE_URL } from './job.ts';

function jobOf({ query }: LoaderContext<unknown>): Job {
  return JSON.parse(Buffer.from(String(query).slice(1), 'base64url').toString());
}

/** A pitch's result goes straight to the loaders of the user's rules, and the resource is never read. */
export async function pitch(this: LoaderContext<unknown>): Promise<string> {
  const job = jobOf(this);
  if ('code' in job) {
    // Loaders tell a language by the path.
    if (job.file) this.resourcePath = job.file;
    return job.code;
  }
  const { default: urls } = await this.importModule(job.request, { publicPath: OUTPUT_URL, baseUri: SITE_URL });
  // As a file of this module, the answer is in every cache that the module is in.
  this.emitFile(ASSETS_LIST, JSON.stringify(urls));
  return '';
}

export default function loader(source: string): string {
  return source;
}
