import { replaceInPlainMarkup } from './plain-markup.ts';

/**
 * Two or more words after a space, with none of the signs that markup, server code and directives are made of. It has
 * whitespace or a tag on each side, so dropping it joins nothing.
 */
const WORDY_COMMENT = /<!--(?<=(?:^|[\t\n >])<!--)\s+\p{L}+[,:]?\s+(?![\s-])[^<>{}[\]%$#@=|\\]*?-->(?![^\t\n\r <])/gu;
/** Comments with words in them that a program looks for, or that a licence requires. */
const MARKER = /^<!--\s+(?:ko|hz|begin|start|end|include|inject)\s|copyright|licen[cs]e|©/i;
const DIRECTIVE = /^<!--\s+(?!(?:TODO|NOTE|FIXME)\b)(?:[a-z]+:|[A-Z]{2,}\b)/;

/** Elements that start a line of their own, or are never shown. */
const BLOCK =
  'html|head|body|title|base|meta|link|style|script|noscript|template|header|footer|main|nav|aside|article|section|' +
  'div|p|h[1-6]|hgroup|hr|pre|blockquote|address|figure|figcaption|details|summary|dialog|form|fieldset|legend|' +
  'menu|[dou]l|li|d[dt]|table|caption|colgroup|col|t(?:head|body|foot)|t[dhr]|option|optgroup';
/** The end of a block's tag, and whitespace that holds an indented line and leads to another block's tag. */
const GAP = new RegExp(
  `>(?=[\\t ]*(?:\\r?\\n)+[\\t ])(?<=</?(?:${BLOCK})(?:[\\t\\n\\r ][^<>]*|/)?>)[\\t\\n\\r ]+(?=</?(?:${BLOCK})[\\t\\n\\r />])`,
  'g',
);
/** CSS, or a utility class, under which spaces are part of the text. */
const PRESERVES_SPACES = /white-?space(?:-collapse)?\s*[:-]\s*(?:pre(?!-line)|break)/i;

/** Drops comments that are prose, and indentation between blocks. All else stays as written, whatever the page holds. */
export function minifySafely(html: string): string {
  const uncommented = replaceInPlainMarkup(html, WORDY_COMMENT, (comment) =>
    MARKER.test(comment) || DIRECTIVE.test(comment) ? comment : '',
  );
  if (PRESERVES_SPACES.test(uncommented)) return uncommented;
  const headEnd = uncommented.indexOf('</head>');
  return replaceInPlainMarkup(uncommented, GAP, (gap, index) => (index < headEnd ? '>\n' : shorten(gap)));
}

/**
 * A stylesheet may set `white-space: pre` or the like on any element. Then each line break shows, and so does the line
 * that indentation makes before a block. One space makes the same line.
 */
function shorten(gap: string): string {
  // Nearly every gap is one line break and its indentation.
  if (gap.lastIndexOf('\n') === 1) return '>\n ';
  const breaks = gap.replace(/[\t ]+/g, '');
  return /[\t ]$/.test(gap) ? `${breaks} ` : breaks;
}
