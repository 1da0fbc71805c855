/** Code for a server or a later step, which a page's URLs may hold and which must reach it whole. */

/** One expression, on one line. */
const EXPRESSION = /<\?(?:php|=)[^\n]{0,300}?\?>|<%[^\n]{0,300}?%>|\{\{[^\n<]{0,300}?\}\}|\{%[^\n<]{0,300}?%\}/g;
/** The signs that would end an attribute, a `url()` or a candidate of `srcset`. */
const SIGNS = `"' ,()`;
/** Unicode keeps the characters from here on for a program's own use. */
const FIRST_MASK = 0xfdd0;

/** The text at the same length, with the signs in its server code hidden from whatever reads it as HTML or CSS. */
export function mask(html: string): string {
  if (!/<[?%]|\{[{%]/.test(html)) return html;
  return html.replace(EXPRESSION, (code) =>
    code.replace(/["' ,()]/g, (sign) => String.fromCharCode(FIRST_MASK + SIGNS.indexOf(sign))),
  );
}

export function unmask(html: string): string {
  return html.replace(/[\uFDD0-\uFDD5]/g, (masked) => SIGNS[masked.charCodeAt(0) - FIRST_MASK] as string);
}

/** Tags of server and client templates, `%NAME%`, and Razor's and Velocity's variables. */
const IN_URL = /\{[{%]|<[?%]|[$#@]\{|\[\[|%[A-Za-z_]\w*%(?<!%[\dA-F]{2}%)|^\{|^\$\w+$|^@\w*(?:\.\w+)*(?:\(|$)/;

export function isServersUrl(url: string): boolean {
  return IN_URL.test(url);
}

/** In a script or a style, fewer signs are sure to be a server's. */
export function hasServerTags(code: string): boolean {
  return code.search(EXPRESSION) !== -1 || /<\?php\b|%[A-Z][A-Z\d]*_[A-Z\d_]+%/.test(code);
}
