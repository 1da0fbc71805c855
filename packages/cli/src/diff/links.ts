/** Where a URL in a page leads, and whether two URLs lead to the same thing. */
import { isPage } from '../files.ts';
import { isHexHash, isOnlyHash, sameName } from './hashed-names.ts';
import { digestOf, type Site } from './site.ts';

export interface Link {
  written: string;
  /** `./` for a relative URL, else its public path. The two work on different servers, so they never match. */
  root: string;
  /** From the root to the file. */
  path: string;
  /** The query and the fragment. */
  tail: string;
  /** The file of the site that it leads to. */
  file?: string;
  /** It is surely meant to lead into the site, unlike a remote URL or a word in a script. */
  local: boolean;
  /** A digest of an image, a font or the like, which every bundler copies as it is. */
  content?: string;
}

export interface Place {
  site: Site;
  other: Site;
  /** What the page's relative URLs start from. */
  base: URL;
}

/** Pages get an address deep in a made-up site, so that a resolved URL still tells how it was written. */
const ORIGIN = 'https://site.invalid';
const ABOVE = '/%00'.repeat(16);
const MEDIA = /\.(?:a?png|jpe?g|gif|webp|avif|svg|ico|bmp|woff2?|[ot]tf|eot|mp[34]|web[ma]|og[gv]|wav|pdf)$/i;
const BUNDLER_FOLDER = /^(?:assets|static|js|css|media|img|images|fonts|chunks)$/;

export function baseOf(page: string, href = ''): URL {
  const address = `${ORIGIN}${ABOVE}/${page.split('/').map(encodeURIComponent).join('/')}`;
  return URL.parse(href, address) ?? new URL(address);
}

/** Unlike `decodeURIComponent`, it takes a stray `%` and bytes that are not UTF-8. */
function percentDecode(text: string): Buffer {
  const bytes = Buffer.from(text).toString('latin1');
  return Buffer.from(
    bytes.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
    'latin1',
  );
}

/** Bundlers change the quotes and the spaces of an SVG that they inline. */
function contentOf(bytes: Buffer, isSvg: boolean): string {
  if (!isSvg) return digestOf(bytes);
  return digestOf(bytes.toString().trim().replaceAll('"', "'").replace(/>\s+</g, '><').replace(/\s+/g, ' '));
}

const contents = new WeakMap<Site, Map<string, string>>();

function contentOfFile(site: Site, file: string | undefined): string | undefined {
  if (!file || !MEDIA.test(file)) return undefined;
  const known = contents.get(site) ?? new Map<string, string>();
  if (!known.has(file)) contents.set(site, known.set(file, contentOf(site.read(file), /\.svg$/i.test(file))));
  return known.get(file);
}

function contentOfData(url: string): string | undefined {
  const [head, type] = /^data:((?:image|font|audio|video)\/[^,]*),/i.exec(url) ?? [];
  if (!head || !type) return undefined;
  const body = url.slice(head.length);
  return contentOf(/;base64$/i.test(type) ? Buffer.from(body, 'base64') : percentDecode(body), /svg/i.test(type));
}

/** The file that a static host serves for a path. */
function served(site: Site, path: string): string | undefined {
  const index = path === '' || path.endsWith('/') ? `${path}index.html` : `${path}/index.html`;
  return [path, index, `${path}.html`].find((file) => site.files.has(file));
}

/** The output does not say where it is served, so the longest end of the path that names a file tells the public path. */
function publicPathOf(origin: string, path: string, { site, other }: Place): string {
  for (let end = 1; end > 0; end = path.indexOf('/', end) + 1) {
    const [root, rest] = [origin + path.slice(0, end), path.slice(end)];
    if (!isPage(rest) && site.files.has(rest)) site.publicPaths.add(root);
    if (!isPage(rest) && (site.files.has(rest) || other.files.has(rest))) return root;
    if (site.publicPaths.has(root) && (served(site, rest) || served(other, rest))) return root;
  }
  return [...site.publicPaths].findLast((root) => (origin + path).startsWith(root)) ?? `${origin}/`;
}

export function linkTo(written: string, place: Place): Link {
  const url = URL.parse(written, place.base.href);
  if (!url || !/^https?:$/.test(url.protocol) || /^(?:#|$)/.test(written)) {
    return { written, root: '', path: '', tail: written, local: false, content: contentOfData(written) };
  }
  const tail = url.search + url.hash;
  const origin = url.origin === ORIGIN ? '' : written.startsWith('//') ? `//${url.host}` : url.origin;
  const whole = percentDecode(url.pathname).toString();
  const depth = origin ? 0 : (/^(?:\/%00)*/.exec(url.pathname)?.[0].length ?? 0) / 4;
  const root = depth > 0 ? `./${'../'.repeat(16 - depth)}` : publicPathOf(origin, whole, place);
  const path = depth > 0 ? whole.slice(depth * 2 + 1) : (origin + whole).slice(root.length);
  const isOurs = root === './' || place.site.publicPaths.has(root) || (!origin && depth === 0);
  const file = isOurs ? served(place.site, path) : undefined;
  return { written, root, path, tail, file, local: !origin, content: contentOfFile(place.site, file) };
}

/** Code may put a path before a name, so the name alone is enough to find the file. */
export function linkInCode(written: string, place: Place): Link {
  const link = linkTo(written, place);
  const file = link.file ?? (link.local ? place.site.byName.get(nameOf(link)) : undefined);
  return { ...link, file, local: false, content: contentOfFile(place.site, file) };
}

const nameOf = ({ path }: Link) => path.slice(path.lastIndexOf('/') + 1);

function folderOf({ path }: Link): string {
  const folders = path.split('/').slice(0, -1);
  return folders.filter((name) => !BUNDLER_FOLDER.test(name) && !isHexHash(name)).join('/');
}

function tailOf({ tail }: Link): string {
  const [query = '', ...fragment] = tail.split('#');
  const parts = query.slice(1).split('&');
  const isHash = (part: string) => /^(?:(?:v|h|hash)=)?[\da-f]{8,}$/.test(part);
  return [parts.filter((part) => !isHash(part)).join('&'), ...fragment].join('#');
}

/** `a` is from the first site and `b` from the second. */
export function sameLink(a: Link, b: Link, [first, second]: [Site, Site]): boolean {
  if (a.root === b.root && a.path === b.path && a.tail === b.tail) return true;
  if (a.content && b.content) {
    if (!a.root || !b.root) return a.content === b.content;
    if (isOnlyHash(nameOf(a)) || isOnlyHash(nameOf(b)))
      return a.content === b.content && a.root === b.root && tailOf(a) === tailOf(b);
  }
  const file = a.file ?? b.file;
  if (!file || a.root !== b.root) return false;
  // Both builds have both files, so the page has turned from one to the other, however alike their names are.
  if (a.file && b.file && a.file !== b.file && second.files.has(a.file) && first.files.has(b.file)) return false;
  const samePlace = isPage(file)
    ? a.tail === b.tail && a.path.slice(0, -nameOf(a).length) === b.path.slice(0, -nameOf(b).length)
    : tailOf(a) === tailOf(b) && folderOf(a) === folderOf(b);
  return samePlace && (nameOf(a) === '' ? a.path === b.path : sameName(nameOf(a), nameOf(b)));
}
