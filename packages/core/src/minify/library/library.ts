import type { Options } from 'html-minifier-terser';
import { readAttributes, Scanner } from '../../html/scanner.ts';
import { HtmlweaveError, messageOf } from '../../model/errors.ts';
import { needsValue } from '../elements.ts';
import { Budget, faultAt, unreadableAt } from './faults.ts';
import { maskIgnored, payForWhitespace } from './mask.ts';
import { rehearse } from './rehearse.ts';
import { keepingPrefixedNames } from './server-tags.ts';
import { findEndangered, type Range, replaceRanges } from './shield.ts';

/** Runs html-minifier-terser so that it neither hangs nor loses content, and says where it fails. */
export async function minifyWithLibrary(html: string, options: Options): Promise<string> {
  const budget = new Budget(html);
  const masked = maskIgnored(html, options, budget);
  const endangered = findEndangered(masked, options);
  const seen = replaceRanges(masked, endangered, ({ start, end, isInTag }) =>
    (isInTag ? ' ' : '').padEnd(end - start, 'x'),
  );
  payForWhitespace(html, options, budget);
  rehearse({ html, seen, options, budget });

  const key = keyAbsentFrom(html);
  const shielded = replaceRanges(html, endangered, ({ isInTag }, index) => `${isInTag ? ' ' : ''}${key}${index}_`);
  const library = await import('html-minifier-terser');
  let minified: string;
  try {
    minified = await library.minify(shielded, keepingPrefixedNames(html, options));
  } catch (thrown) {
    throw explain(thrown, html, seen);
  }
  if (endangered.length === 0) return minified;
  return minified.replace(new RegExp(`( ?)${key}(\\d+)_`, 'g'), (_, space, index) => {
    const { start, end, isInTag } = endangered[Number(index)] as Range;
    return (isInTag ? '' : space) + html.slice(start, end);
  });
}

function keyAbsentFrom(html: string): string {
  const taken = new Set(html.match(/htmlweave\d+_/g));
  let number = 0;
  while (taken.has(`htmlweave${number}_`)) number++;
  return `htmlweave${number}_`;
}

function explain(thrown: unknown, html: string, seen: string): HtmlweaveError {
  const message = messageOf(thrown);
  if (message.startsWith('Parse Error: <')) {
    // The message holds the rest of the page with placeholders in it, which change its length but add no `<`.
    let position = seen.length;
    for (let count = message.split('<').length - 1; count > 0; count--) position = seen.lastIndexOf('<', position - 1);
    return unreadableAt(html, Math.max(0, position));
  }
  return (
    (thrown instanceof TypeError && findMissingValue(html, seen)) ||
    new HtmlweaveError(`the minifier failed: ${message}\nCheck the minify option, or set minify: false.`, {
      cause: thrown,
    })
  );
}

function findMissingValue(html: string, seen: string): HtmlweaveError | undefined {
  const scanner = new Scanner(seen);
  for (let tag = scanner.next(); tag; tag = scanner.next()) {
    if (tag.kind !== 'start') continue;
    for (const { name, start, end, valueStart } of readAttributes(seen, tag)) {
      if (valueStart === end && needsValue(tag.name, name)) {
        return faultAt(html, start, `the ${name} attribute of <${tag.name}> has no value`);
      }
    }
  }
  return undefined;
}
