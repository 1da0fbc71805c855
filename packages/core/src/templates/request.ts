import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Disk } from '../model/disk.ts';
import { toPosix } from '../model/urls.ts';

/** The parts of a `template` option, which may be a webpack request such as `!!pug-loader!page.pug?x`. */
export interface TemplateRequest {
  /** All that stands before the path, with its last `!`. */
  loaders: string;
  /** Absolute. */
  file: string;
  query: string;
}

/** `!`, `?` and `\` may be part of a name, so the disk decides what they mean. */
export function parseRequest(request: string, root: string, files: Disk): TemplateRequest {
  if (!/[!?\\]/.test(request)) return { loaders: '', file: path.resolve(root, request), query: '' };
  const readings = (start: number): TemplateRequest[] => {
    const rest = request.slice(start);
    const cuts = [rest.length, ...Array.from(rest.matchAll(/\?/g), ({ index }) => index).reverse()];
    // html-webpack-plugin starts from the working directory when there are loaders.
    return (start === 0 ? [root] : [root, process.cwd()]).flatMap((base) =>
      cuts.flatMap((cut) =>
        [rest.slice(0, cut), toPosix(rest.slice(0, cut))].map((name) => ({
          loaders: request.slice(0, start),
          file: path.resolve(base, name),
          query: rest.slice(cut),
        })),
      ),
    );
  };
  const starts = [0, ...Array.from(request.matchAll(/!/g), ({ index }) => index + 1)];
  const found = starts.flatMap(readings).find(({ file }) => files.isFile(file));
  if (found) return found;

  const likely = (start: number): TemplateRequest => {
    const [name = '', query = ''] = request.slice(start).split(/(?=\?)/);
    return { loaders: request.slice(0, start), file: path.resolve(root, toPosix(name)), query };
  };
  const hasFolder = ({ file }: TemplateRequest): boolean =>
    !path.basename(file).includes('!') && existsSync(path.dirname(file));
  const possible = starts.filter((start) => !/^[^!]*\?.*!/.test(request.slice(start))).map(likely);
  return possible.find(hasFolder) ?? (possible.at(-1) as TemplateRequest);
}
