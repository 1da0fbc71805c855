import { decodeReferences } from '../html/escape.ts';
import { isInert, Markup, type MarkupElement } from '../html/markup.ts';
import { Outline } from '../html/outline.ts';
import { hasRel, scriptType } from '../html/tag-kinds.ts';
import type { Plugin } from '../model/config.ts';
import { show } from '../model/errors.ts';
import type { Build } from '../model/plugin-api.ts';
import { checkOptions, oneOf } from './arguments.ts';
import { urlIn } from './page-tags.ts';
import { STAGES } from './stages.ts';

export interface ManifestOptions {
  /** Where the manifest goes in the output folder. `'pages.json'` by default. */
  filename?: string | undefined;
  /** `false` leaves the pages themselves out of the output. */
  keepPages?: boolean | undefined;
}

/** What the manifest has for each page. */
export interface ManifestPage {
  /** The build's tags, as HTML. */
  head: string;
  body: string;
  /** The URLs of the scripts and stylesheets among them. */
  js: string[];
  css: string[];
}

/** Writes each page's tags to a JSON file, for a server that renders its own HTML. */
export function manifest(options: ManifestOptions = {}): Plugin {
  checkOptions('manifest', options, {
    filename: [(value) => typeof value === 'string' && /[^/]$/.test(value), 'a file name such as "pages.json"'],
    keepPages: oneOf(true, false),
  });
  const { filename = 'pages.json', keepPages = true } = options;
  /** What the template wrote itself. Each rendering of a page has its own `build`. */
  const written = new WeakMap<Build, Set<string>>();

  return {
    name: 'manifest',
    stage: STAGES.manifest,
    afterTemplateExecution({ html }, build) {
      written.set(build, new Set(loadingElements(html).map(fingerprint)));
    },
    beforeEmit({ html }, build) {
      const isBuilds = (element: MarkupElement): boolean => {
        const url = urlIn(element);
        // The modules cannot do without their import map, whoever wrote it.
        if (url ? build.page.assetAt(url) : scriptType(element) === 'importmap') return true;
        return !written.get(build)?.has(fingerprint(element));
      };
      build.page.notes.manifest = describe(html, loadingElements(html).filter(isBuilds));
    },
    afterPages({ ownPages, pages }, build) {
      // Vite's dev server renders one page at a time, and has to serve it.
      if (build.serving) return;
      // Several instances may write to one file.
      const { listed, isFree } = build.once(`manifest ${filename}`, () => ({
        listed: new Map<string, unknown>(),
        isFree: !build.hasAsset(filename) && !pages.some(({ outputName }) => outputName === filename),
      }));
      if (!isFree)
        return build.error(`manifest(): the build has a file named ${show(filename)} already. Set another filename.`);
      for (const { outputName, notes } of ownPages) {
        listed.set(outputName, notes.manifest);
        if (!keepPages) build.deleteAsset(outputName);
      }
      build.emitAsset(filename, `${JSON.stringify(Object.fromEntries(listed), null, 2)}\n`);
    },
  };
}

function loadingElements(html: string): MarkupElement[] {
  return new Markup(html).find('script', 'link', 'style').filter((element) => !isInert(element));
}

/** What is left of an element after minifying. */
function fingerprint(element: MarkupElement): string {
  return element.tagName + decodeReferences(urlIn(element) ?? element.text).replace(/[^a-z\d]+/gi, '');
}

function describe(html: string, elements: MarkupElement[]): ManifestPage {
  const { headEnd } = new Outline(html);
  const page: ManifestPage = { head: '', body: '', js: [], css: [] };
  for (const element of elements) {
    page[element.position < headEnd ? 'head' : 'body'] += element.html;
    const url = decodeReferences(urlIn(element) ?? '');
    if (url && element.tagName === 'script') page.js.push(url);
    else if (url && hasRel(element, 'stylesheet')) page.css.push(url);
  }
  return page;
}
