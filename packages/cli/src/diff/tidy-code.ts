/** Takes from inline code the spaces, comments and choice of quotes that do not change its meaning. */

const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?`;
const BLOCK_COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
const TEMPLATE = String.raw`\x60(?:[^\x60\\$]|\\[^]|\$\{(?:[^{}\x60]|\x60[^\x60]*\x60)*\}|\$)*\x60?`;
const REGEXP = String.raw`(?<=(?:^|[(,=:[!&|?{};>]|\breturn)\s*)/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/`;
const JS_TOKEN = new RegExp(String.raw`((?:\s|//.*|${BLOCK_COMMENT})+)|${STRING}|${TEMPLATE}|(?=/)${REGEXP}`, 'g');
const CSS_TOKEN = new RegExp(String.raw`((?:\s|${BLOCK_COMMENT})+)|${STRING}|url\([^"')]*\)`, 'gi');

const requote = (token: string) => token.replace(/^'([^"'\\]*)'$/, '"$1"');

/** `gap` says what must stay of the white space between two characters. */
function tidy(code: string, tokens: RegExp, gap: (space: string, start: number, end: number) => string): string {
  return code.replace(tokens, (token: string, space: string | undefined, start: number) => {
    if (space === undefined) return requote(token);
    const end = start + space.length;
    return start === 0 || end === code.length ? '' : gap(space, start, end);
  });
}

export function tidyJs(code: string): string {
  return tidy(code, JS_TOKEN, (space, start, end) => {
    const [before, after] = [code.charAt(start - 1), code.charAt(end)];
    // A line break may end a statement.
    if (space.includes('\n') && !'{([,;:=&|?'.includes(before) && !'})],;.?:'.includes(after)) return '\n';
    return /^(?:[\p{L}\d_$]{2}|\+\+|--|\/\/)$/u.test(before + after) ? ' ' : '';
  });
}

export function tidyCss(code: string): string {
  const tidied = tidy(code, CSS_TOKEN, (_, start, end) =>
    '{};,>:('.includes(code.charAt(start - 1)) || '{};,>)!'.includes(code.charAt(end)) ? '' : ' ',
  );
  return tidied.replace(new RegExp(`(${STRING})|;+(?=}|$)`, 'g'), '$1');
}

export function tidyJson(code: string): string {
  return code.replace(new RegExp(String.raw`(${STRING})|\s+`, 'g'), '$1');
}
