import { Scanner } from '../html/scanner.ts';

/** A directive that starts a line, or a block of C#. */
const RAZOR = /^[\t \ufeff]*@(?:(?:model|inherits|inject|using) [\w(]|(?:functions|code)\s*\{)|(?<![^\s>])@\{\s/m;

/**
 * Whether the page is an ASP.NET Razor view. Its C# has no closing delimiter, so html-minifier-terser cannot be kept
 * from reading `List<Item>` as a tag, or from joining a `//` comment to the next line.
 */
export function isRazor(html: string): boolean {
  if (!html.includes('@') || !RAZOR.test(html)) return false;
  // A page about Razor has its samples in `pre` or `code`.
  const scanner = new Scanner(html);
  let textStart = 0;
  let inSamples = 0;
  for (let token = scanner.next(); token; token = scanner.next()) {
    if (inSamples <= 0 && RAZOR.test(html.slice(textStart, token.start))) return true;
    if (token.name === 'pre' || token.name === 'code') inSamples += token.kind === 'end' ? -1 : 1;
    textStart = token.outerEnd;
  }
  return RAZOR.test(html.slice(textStart));
}
