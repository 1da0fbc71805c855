/** A web manifest's URLs start from the manifest, so moving it means writing them anew. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isObject } from '../model/objects.ts';
import { isLocalUrl } from '../model/urls.ts';
import { Locator } from './locate.ts';

interface Member {
  url: string;
  set(url: string): void;
}

export interface WebManifest {
  images: Member[];
  /** The pages that it opens, by relative URLs. */
  pages: Member[];
  locator: Locator;
  toString(): string;
}

/** The members that hold a page's URL. `id` is none: it starts from the origin. */
const PAGE_MEMBERS = ['start_url', 'scope', 'url', 'action', 'new_note_url'];
const locators = new WeakMap<Locator, Map<string, Locator>>();

/** Undefined for a file that is not JSON, which is for the browser to report. */
export function readManifest(file: string, ofPage: Locator): WebManifest | undefined {
  let data: unknown;
  try {
    data = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
  const images: Member[] = [];
  const pages: Member[] = [];
  const visit = (holder: unknown): void => {
    if (Array.isArray(holder)) for (const item of holder) visit(item);
    else if (isObject(holder)) {
      for (const [name, url] of Object.entries(holder)) {
        const set = (to: string): void => void Object.assign(holder, { [name]: to });
        // The `url` of share_target's `params` is the name of a field.
        if (typeof url !== 'string') visit(name === 'params' ? undefined : url);
        else if (name === 'src' && isLocalUrl(url)) images.push({ url, set });
        else if (PAGE_MEMBERS.includes(name) && isLocalUrl(url) && !url.startsWith('/')) pages.push({ url, set });
      }
    }
  };
  visit(data);
  const byFile = locators.get(ofPage) ?? new Map<string, Locator>();
  const locator = byFile.get(file) ?? new Locator({ ...ofPage.origin, file, folders: [path.dirname(file)] });
  locators.set(ofPage, byFile.set(file, locator));
  return { images, pages, locator, toString: () => JSON.stringify(data) };
}
