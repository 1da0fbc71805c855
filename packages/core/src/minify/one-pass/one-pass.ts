import type { Options } from 'html-minifier-terser';
import { finalMarkup } from './final-markup.ts';
import { Layout } from './layout.ts';
import { suitsOnePass } from './options.ts';
import { Reader, type Rules } from './reader.ts';
import { Scope } from './scope.ts';
import { Snippets } from './snippets.ts';
import { StartTags } from './start-tag.ts';
import { UNSURE } from './unsure.ts';

const MAX_OPTION_SETS = 16;
const MAX_SCOPES = 2000;
const MAX_SNIPPET_CHARACTERS = 2_000_000;

/** By their options as JSON, since each instance of the plugin may bring an equal object of its own. */
const minifiers = new Map<string, OnePassMinifier>();

/** What html-minifier-terser makes of a page, or undefined if only the library can be trusted with it or the options. */
export async function minifyInOnePass(html: string, options: Options): Promise<string | undefined> {
  if (!suitsOnePass(options)) return undefined;
  const key = JSON.stringify(options);
  let minifier = minifiers.get(key);
  if (!minifier || minifier.isFull) {
    if (minifiers.size === MAX_OPTION_SETS) minifiers.clear();
    minifier = new OnePassMinifier(JSON.parse(key));
    minifiers.set(key, minifier);
  }
  return minifier.minify(html);
}

/** Minifies pages with one set of options. What it remembers from one page to the next affects only its speed. */
export class OnePassMinifier {
  readonly layout: Layout = new Layout();
  private readonly root: Scope;
  private readonly rules: Rules;

  constructor(options: Options) {
    this.root = new Scope(undefined, '', !options.collapseWhitespace);
    this.rules = {
      options,
      final: finalMarkup(options),
      startTags: new StartTags(options),
      snippets: new Snippets(options),
    };
  }

  get isFull(): boolean {
    return this.layout.isFull || this.root.size > MAX_SCOPES || this.rules.snippets.characters > MAX_SNIPPET_CHARACTERS;
  }

  async minify(html: string): Promise<string | undefined> {
    if (hasIgnoredParts(html)) return undefined;
    try {
      let reader = this.read(html);
      if (reader.missingSnippets.length > 0) {
        await this.rules.snippets.learn(reader.missingSnippets);
        reader = this.read(html);
      }
      return reader.finish();
    } catch (thrown) {
      // A regular expression runs out of stack on millions of words in a row.
      if (thrown === UNSURE || thrown instanceof RangeError) return undefined;
      throw thrown;
    }
  }

  private read(html: string): Reader {
    const reader = new Reader(html, this.root, this.rules);
    // Where whitespace stays, a page has no block edges and so is a single step.
    if (this.rules.options.collapseWhitespace) this.layout.read(reader);
    else reader.step(0);
    return reader;
  }
}

/** The end of server code comes first, since a search is as slow as its first character is common. */
function hasIgnoredParts(html: string): boolean {
  const has = (text: string): boolean => html.includes(text);
  return (has('%>') && has('<%')) || (has('?>') && has('<?')) || has('!-- htmlmin:');
}
