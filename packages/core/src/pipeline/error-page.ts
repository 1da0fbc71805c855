import { stripVTControlCharacters } from 'node:util';
import { escapeHtml } from '../html/escape.ts';

/** What stands in for a page that failed. Without `showErrors` it is the word that html-webpack-plugin writes. */
export function errorPage(error: Error, showErrors: boolean): string {
  if (!showErrors) return 'ERROR';
  const message = escapeHtml(stripVTControlCharacters(error.message));
  return `<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>Build error</title></head><body><pre>\n${message}\n</pre></body></html>`;
}
