import { type Case, conformance } from './conformance.ts';

/** A project whose entry is its index.html. A function in `html` gives all the options. */
export function sources(name: string, page: string, { files, html, ...rest }: Case): void {
  conformance(name, {
    entries: false,
    files: { 'index.html': page, ...files },
    html: typeof html === 'function' ? html : { template: 'index.html', sources: true, ...html },
    ...rest,
  });
}
