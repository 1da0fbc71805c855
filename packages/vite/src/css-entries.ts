import { isStylesheet } from '@htmlweave/core/adapter';
import type { Plugin } from 'vite';

export const CSS_ENTRY = 'htmlweave-css:';
const PREFIX = `\0${CSS_ENTRY}`;

/** The stylesheet that a module of `cssEntries` stands for. */
export function wrappedStylesheet(id: string | null): string | undefined {
  return id?.startsWith(PREFIX) ? id.slice(PREFIX.length, -'.js'.length) : undefined;
}

/** With `cssCodeSplit` off, Vite refuses a stylesheet as an entry, so a module that imports it takes its place. */
export function cssEntries(): Plugin {
  return {
    name: 'htmlweave:css-entries',
    resolveId: {
      order: 'pre',
      handler: (id, _, { isEntry }) => (isEntry && isStylesheet(id) ? `${PREFIX}${id}.js` : null),
    },
    load(id) {
      const file = wrappedStylesheet(id);
      return file && `import ${JSON.stringify(file)};`;
    },
  };
}
