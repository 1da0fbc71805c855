import { isStylesheet } from '@htmlweave/core/adapter';
import type { Plugin } from 'vite';

/** Vite adds its polyfill to HTML inputs only. The import goes last, where it moves no code in the source map. */
export function preloadPolyfill(): Plugin {
  return {
    name: 'htmlweave:preload-polyfill',
    transform: {
      order: 'post',
      handler(code, id) {
        if (!this.getModuleInfo(id)?.isEntry || isStylesheet(id) || /^\0|\.html$/.test(id)) return null;
        return { code: `${code}\nimport "vite/modulepreload-polyfill";`, map: null };
      },
    },
  };
}
