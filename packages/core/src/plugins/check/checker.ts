import { unescapeCss, urlsInCss } from '../../html/url-lists.ts';
import type { AfterPagesData, FinishedPage } from '../../model/config.ts';
import type { SiteBuild } from '../../model/plugin-api.ts';
import { splitUrl } from '../../model/urls.ts';
import { fromText } from '../page-assets.ts';
import { type Address, addressOf, type Destination, destinationOf, isPlaceholder } from './addresses.ts';
import { type Fault, Faults } from './faults.ts';
import { anchorsIn, type Link, linksIn } from './links.ts';
import { SiteMap } from './site-map.ts';

/** The top of the page, a text to scroll to, and the routes of apps. */
const NO_ANCHOR = /^#?(?:$|top$|:~:|[/!])/i;

/** A page or stylesheet, as the start of its URLs. */
interface Origin {
  holder: Fault['holder'];
  base: URL;
  address: Address;
}

/** Follows the URLs of pages, and of the stylesheets that they load. */
export class Checker {
  readonly dead: Faults = new Faults();
  readonly anchors: Faults = new Faults();
  readonly #site: SiteMap;
  readonly #build: SiteBuild;
  readonly #ignores: (path: string) => boolean;
  /** By what they start from, the URLs that are known to work. Most links are a layout's, and are followed once. */
  readonly #sound = new Map<string, Set<string>>();
  readonly #stylesheets = new Set<string>();

  constructor(data: AfterPagesData, build: SiteBuild, ignores: (path: string) => boolean) {
    this.#site = build.once('check site', () => new SiteMap(data, build));
    this.#build = build;
    this.#ignores = ignores;
  }

  checkPage(page: FinishedPage): void {
    const address = addressOf(page);
    const { base = '', links } = linksIn(page.html, this.#build);
    // Where a server fills in the base, nothing is known of any URL.
    if (isPlaceholder(base)) return;
    const origin = {
      holder: page,
      address,
      base: new URL(URL.canParse(base, address.page.href) ? base : '', address.page),
    };
    const fromRoot = this.#soundFrom(address, origin.base.origin);
    const fromFolder = this.#soundFrom(address, origin.base.href.replace(/[^/]*$/, ''));
    for (const link of links) {
      const sound = link.url.startsWith('/') ? fromRoot : fromFolder;
      if (sound.has(link.url) && link.kind !== 'stylesheet') continue;
      // A lone query means another thing on each page, and an anchor is checked only in a link.
      if (this.#follow(link, origin) && !/^\?|#/.test(link.url)) sound.add(link.url);
    }
  }

  #soundFrom({ root, remoteRoot }: Address, start: string): Set<string> {
    const key = `${root} ${remoteRoot} ${start}`;
    if (!this.#sound.has(key)) this.#sound.set(key, new Set());
    return this.#sound.get(key) as Set<string>;
  }

  /** Returns whether the URL works. */
  #follow({ written, url, kind }: Link, { holder, base, address }: Origin): boolean {
    if (url === '' || url.startsWith('data:') || (url.startsWith('#') && kind !== 'link')) return true;
    const destination = destinationOf(url, base, address);
    if (!destination) return true;
    const file = this.#site.fileAt(destination.route);
    if (file === undefined) {
      if (this.#ignores(destination.path)) return true;
      this.dead.add({ written, target: destination.path, holder, explain: () => this.#explain(destination, address) });
      return false;
    }
    if (kind === 'stylesheet') this.#checkStylesheet({ holder: file, base: destination.url, address }, file);
    const anchor = destination.url.hash.slice(1);
    if (kind !== 'link' || this.#hasAnchor(file, anchor)) return true;
    if (this.#ignores(destination.path) || this.#ignores(`${destination.path}#${anchor}`)) return true;
    const explain = (): string => `leads to no anchor: ${file} has no element with the id "${splitUrl(anchor)[0]}".`;
    this.anchors.add({ written, target: `${file}#${anchor}`, holder, explain });
    return false;
  }

  #checkStylesheet(origin: Origin, file: string): void {
    if (this.#stylesheets.has(file)) return;
    this.#stylesheets.add(file);
    for (const { url, isImport } of urlsInCss(this.#site.textOf(file)))
      this.#follow({ written: url, url: unescapeCss(url), kind: isImport ? 'stylesheet' : 'file' }, origin);
  }

  #hasAnchor(file: string, anchor: string): boolean {
    // In a PDF or a video, a fragment means something else.
    if (NO_ANCHOR.test(anchor) || !/\.html?$/i.test(file)) return true;
    const anchors = fromText(this.#build, file, 'check anchors', () => anchorsIn(this.#site.textOf(file)));
    return anchors.has(anchor) || anchors.has(splitUrl(anchor)[0]);
  }

  #explain({ path, route }: Destination, { root }: Address): string {
    const isOutside = route.startsWith('..');
    const inner = isOutside ? path.slice(1) : route;
    const nearest = this.#site.nearest(inner);
    const onlyCase = !isOutside && nearest !== undefined && differsInCase(route, nearest);
    return [
      isOutside
        ? `leads out of the site, which is at ${root}.`
        : `leads to ${route || 'index.html'}, which the build does not have.`,
      nearest && `The nearest name is ${nearest}${onlyCase ? ', and most servers tell upper case from lower' : ''}.`,
      `Mend the URL, or if a server or the app answers it, use check({ ignore: ${JSON.stringify(path)} }).`,
    ]
      .filter(Boolean)
      .join(' ');
  }
}

function differsInCase(route: string, name: string): boolean {
  return !name.startsWith(route) && name.toLowerCase().startsWith(route.toLowerCase());
}
