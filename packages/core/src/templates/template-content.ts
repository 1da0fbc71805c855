import type { TemplateData } from '../model/template.ts';
import { findBlocks } from './lodash-code.ts';

/**
 * Whether a `templateContent` string is a lodash template: its `<% %>` blocks use one of the page's variables.
 * html-webpack-plugin writes the string as it is, and projects rely on that for the tags of EJS, ERB and JSP servers.
 */
export function isTemplateText(text: string, data: TemplateData): boolean {
  return findBlocks(text).some(({ code }) => {
    if (/(?<![\w$.])(?:page\.(?:title|options|tags|files)\b|(?:include|require)\(\s*['"`]\.)/.test(code)) return true;
    // `page` alone is too common on servers to count, unless the user supplied it.
    const isVariable = (name: string): boolean => Object.hasOwn(data, name) && !(name === 'page' && data.page?.tags);
    return code.match(/(?<![\w$.])[a-z_$][\w$]*/gi)?.some(isVariable) === true;
  });
}
