import { readFileSync } from 'node:fs';

/** A file of the project being built, which is the working directory. */
export const json = (name) => JSON.parse(readFileSync(name, 'utf8'));

/** The options of each page, as html-webpack-plugin and those like it take them. */
export const pageOptions = (shared) =>
  json('pages.json').map(({ name, entry, heading, summary, article }) => ({
    ...shared,
    filename: `${name}.html`,
    chunks: [entry],
    templateParameters: { heading, summary, article },
  }));
