/** Reads a page into a list of its tags and texts, without what a browser would not tell apart. */
import { type DefaultTreeAdapterTypes as Dom, html, parse, parseFragment } from 'parse5';
import { decodePage } from './decode.ts';
import { baseOf, type Link } from './links.ts';
import type { Site } from './site.ts';
import { type Context, codePieces, collapse, type Piece, tagPieces } from './values.ts';

export interface Item {
  shown: string;
  /** Two items are the same if their keys are equal and their links match. */
  key: string;
  links: Link[];
  /** The element that holds it. */
  parent: string;
}

export interface Page {
  items: Item[];
  blocked: Link[];
}

const oneOf = (list: string) => new RegExp(`^(?:${list.replaceAll(' ', '|')})$`);
/** White space beside these is not shown. */
const BLOCK = oneOf(
  'html head body address article aside blockquote br caption center col colgroup dd details dialog div dl dt fieldset figcaption figure footer form h[1-6] header hgroup hr legend li main menu nav ol optgroup option p pre search section summary table tbody td tfoot th thead tr ul',
);
/** These stand in a line like a word, and start lines of their own inside. */
const BOX = oneOf('audio button canvas embed iframe img input math meter object progress select svg textarea video');
const UNSEEN = oneOf('area base datalist link meta noscript param script source style template title track');
const VERBATIM = oneOf('pre textarea listing plaintext xmp');
const VOID = oneOf('area base br col embed hr img input link meta param source track wbr');
/** Comments that a browser, a server or a framework acts on. */
const MARKER = /^(?:\[if|<!\[endif|\[endif|[#?]|\s*\/?ko\b|\S*[^\s\p{L}]\S*$)/u;

const isElement = (node: Dom.Node): node is Dom.Element => 'tagName' in node;
const textOf = (element: Dom.Element) => element.childNodes.map((node) => ('value' in node ? node.value : '')).join('');
const attributesOf = (element: Dom.Element) => new Map(element.attrs.map(({ name, value }) => [name, value]));

function elementsOf(node: Dom.ParentNode, found: Dom.Element[] = []): Dom.Element[] {
  for (const child of node.childNodes.filter(isElement)) {
    found.push(child);
    elementsOf(child, found);
  }
  return found;
}

function childrenOf(element: Dom.Element): Dom.ChildNode[] {
  if ('content' in element) return (element as Dom.Template).content.childNodes;
  return element.tagName === 'noscript' ? parseFragment(textOf(element)).childNodes : element.childNodes;
}

function toItem(pieces: Piece[], parent: string): Item {
  const item: Item = { shown: '', key: '', links: [], parent };
  for (const piece of pieces) {
    item.shown += typeof piece === 'string' ? piece : piece.written;
    item.key += typeof piece === 'string' ? piece : 'key' in piece ? piece.key : '\0';
    if (typeof piece !== 'string' && 'root' in piece) item.links.push(piece);
  }
  return item;
}

class Reader {
  readonly items: Item[] = [];
  readonly #context: Context;
  /** White space shows only between two things on one line, so it waits for the second. */
  #line: 'empty' | 'filled' | 'space' = 'empty';
  /** The last item, if it is text that more text would join. */
  #text: Item | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  read(nodes: Dom.ChildNode[], parent: string, verbatim: boolean): void {
    for (const node of nodes) {
      if (isElement(node)) this.#element(node, parent, verbatim);
      else if ('value' in node) this.#words(node.value, parent, verbatim);
      else if ('data' in node && MARKER.test(node.data)) this.#add([`<!--${collapse(node.data)}-->`], parent);
    }
  }

  #add(pieces: Piece[], parent: string): void {
    this.items.push(toItem(pieces, parent));
    this.#text = undefined;
  }

  #show(text: string, parent: string): void {
    const shown = (this.#line === 'space' ? ' ' : '') + text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    this.#line = 'filled';
    if (!shown) return;
    if (!this.#text) this.#add([], parent);
    this.#text = this.items.at(-1) as Item;
    this.#text.shown += shown;
    this.#text.key += shown;
  }

  #words(text: string, parent: string, verbatim: boolean): void {
    const collapsed = verbatim ? '' : collapse(text);
    const words = verbatim ? text : collapsed.replace(/^ | $/g, '');
    if (collapsed.startsWith(' ') && this.#line === 'filled') this.#line = 'space';
    if (words) this.#show(words, parent);
    if (collapsed.endsWith(' ') && this.#line === 'filled') this.#line = 'space';
  }

  #element(element: Dom.Element, parent: string, verbatim: boolean): void {
    const tag = element.tagName;
    const attributes = attributesOf(element);
    const isShape = element.namespaceURI === html.NS.SVG && !/^(?:svg|a|tspan|textPath)$/.test(tag);
    const [isBlock, isBox, isUnseen] = [BLOCK.test(tag) || isShape, BOX.test(tag), UNSEEN.test(tag)];
    if (isBox) this.#show('', parent);
    const outside = this.#line;
    if (isBlock || isBox || isUnseen) this.#line = 'empty';

    const start = this.items.length;
    const open = tagPieces(tag, attributes, this.#context);
    if (tag === 'script' || tag === 'style') {
      const code = codePieces(tag, attributes.get('type') ?? '', textOf(element), this.#context);
      this.#add([...open, ...code, `</${tag}>`], parent);
    } else {
      this.#add(open, parent);
      const keepsSpace = VERBATIM.test(tag) || /white-space\s*:\s*(?:pre|break)/i.test(attributes.get('style') ?? '');
      const id = attributes.get('id');
      this.read(childrenOf(element), id ? `${tag}#${id}` : tag, verbatim || keepsSpace);
      if (!VOID.test(tag)) this.#close(tag, start, parent);
    }
    if (isBlock || isBox || isUnseen) this.#line = isBlock ? 'empty' : isBox ? 'filled' : outside;
  }

  /** An element with no other inside is one item, which reads better in a report. */
  #close(tag: string, start: number, parent: string): void {
    const isLeaf = this.items.length === start + (this.#text ? 2 : 1) && tag !== 'head' && tag !== 'body';
    this.#add([`</${tag}>`], parent);
    if (!isLeaf) return;
    const open = this.items[start] as Item;
    for (const { shown, key } of this.items.splice(start + 1)) {
      open.shown += shown;
      open.key += key;
    }
  }
}

export function readPage(file: string, site: Site, other: Site): Page {
  const document = parse(decodePage(site.read(file)));
  const elements = elementsOf(document);
  const base = elements.find((element) => element.tagName === 'base' && attributesOf(element).has('href'));
  const context: Context = {
    site,
    other,
    base: baseOf(file, base && attributesOf(base).get('href')),
    inlineCode: elements.filter(({ tagName }) => tagName === 'script' || tagName === 'style').map(textOf),
    blocked: [],
  };
  const reader = new Reader(context);
  // All that a doctype does is choose the mode.
  const doctype = document.mode === html.DOCUMENT_MODE.NO_QUIRKS ? '<!doctype html>' : `(${document.mode} mode)`;
  reader.items.push(toItem([doctype], 'document'));
  reader.read(document.childNodes, 'document', false);
  return { items: reader.items, blocked: context.blocked };
}
