import { parse } from 'parse5';
import type { Bundler } from './configs.ts';
import { type Project, readFolder } from './project.ts';

export interface Messages {
  errors: string[];
  warnings: string[];
}

/** What a build left in the output folder. */
export class Site {
  readonly bundler: Bundler;
  readonly project: Project;
  readonly errors: string[];
  readonly warnings: string[];
  readonly #files: Map<string, Buffer>;

  constructor(bundler: Bundler, project: Project, { errors, warnings }: Messages, folder = project.dist) {
    this.bundler = bundler;
    this.project = project;
    this.errors = errors;
    this.warnings = warnings;
    this.#files = readFolder(folder);
  }

  get files(): string[] {
    return [...this.#files.keys()];
  }

  get pages(): string[] {
    return this.files.filter((name) => name.endsWith('.html'));
  }

  bytes(name: string): Buffer {
    const bytes = this.#files.get(name);
    if (!bytes) throw new Error(`The build has no ${name}. It has: ${this.files.join(', ')}`);
    return bytes;
  }

  read(name: string): string {
    return this.bytes(name).toString();
  }

  /** `base` is the URL that the output folder is served at. */
  page(name = 'index.html', base = '/'): Page {
    return new Page(this, name, base);
  }
}

export interface Element {
  tagName: string;
  attributes: Record<string, string>;
  text: string;
  /** The tag name of its parent. */
  parent: string;
}

/** A page as a browser's parser reads it. */
export class Page {
  readonly html: string;
  readonly elements: Element[] = [];
  readonly #site: Site;
  readonly #base: URL;
  readonly #url: URL;

  constructor(site: Site, name: string, base: string) {
    this.html = site.read(name);
    this.#site = site;
    this.#base = new URL(base, 'http://site.test/');
    this.#url = new URL(name.split('/').map(encodeURIComponent).join('/'), this.#base);
    const textOf = (node): string => node.value ?? (node.childNodes ?? []).map(textOf).join('');
    const visit = (parent) => {
      for (const node of (parent.content ?? parent).childNodes ?? []) {
        if (!node.tagName) continue;
        const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
        this.elements.push({ tagName: node.tagName, attributes, text: textOf(node), parent: parent.nodeName });
        visit(node);
      }
    };
    visit(parse(this.html, { scriptingEnabled: false }));
  }

  /** The elements with this tag name that have all of these attribute values. */
  all(tagName: string, attributes: Record<string, string> = {}): Element[] {
    const wanted = Object.entries(attributes);
    return this.elements.filter(
      (element) => element.tagName === tagName && wanted.every(([name, value]) => element.attributes[name] === value),
    );
  }

  get title(): string | undefined {
    return this.all('title')[0]?.text;
  }

  /** The URLs of its scripts. */
  get scripts(): string[] {
    return this.all('script').flatMap(({ attributes }) => attributes.src ?? []);
  }

  /** The URLs of its stylesheets. */
  get styles(): string[] {
    return this.all('link', { rel: 'stylesheet' }).map(({ attributes }) => attributes.href);
  }

  /** The output files that its scripts lead to. */
  get scriptFiles(): string[] {
    return this.scripts.map((url) => this.fileAt(url));
  }

  get styleFiles(): string[] {
    return this.styles.map((url) => this.fileAt(url));
  }

  /** The output file that a URL leads to from this page. Throws if there is none. */
  fileAt(url: string): string {
    const { origin, pathname } = new URL(url, this.#url);
    if (origin !== this.#base.origin || !pathname.startsWith(this.#base.pathname))
      throw new Error(`${url} leads out of the site`);
    const name = decodeURIComponent(pathname.slice(this.#base.pathname.length));
    this.#site.bytes(name);
    return name;
  }

  load(url: string): string {
    return this.#site.read(this.fileAt(url));
  }

  loadScripts(): string[] {
    return this.scripts.map((url) => this.load(url));
  }

  loadStyles(): string[] {
    return this.styles.map((url) => this.load(url));
  }
}
