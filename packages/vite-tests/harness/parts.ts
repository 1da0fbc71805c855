/** Small pieces of a project. */
export const page = (head: string, body = '') =>
  `<!doctype html>\n<html>\n  <head>\n    <meta charset="utf-8">\n    ${head}\n  </head>\n  <body>\n    ${body}\n  </body>\n</html>\n`;

export const script = (src: string, more = '') => `<script type="module" src="${src}"${more}></script>`;

export const link = (href: string, more = '') => `<link rel="stylesheet" href="${href}"${more}>`;

/** Code that notes the value of an expression. */
export const logs = (expression: string) => `(window.log ??= []).push(${expression});`;

/** An image that is told by its width. */
export const svg = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;

export const blue = (shade: number) => `rgb(0, 0, ${shade})`;

export const hook = (order: 'pre' | 'post' | undefined, handler) => ({
  name: `hook-${order}`,
  transformIndexHtml: { order, handler },
});

/** A plugin that works on the bundle, as late as `place` says. */
export const bundleHook = (place: { enforce?: 'post'; order?: 'post' }, handler) => ({
  name: 'bundle-hook',
  enforce: place.enforce,
  generateBundle: {
    order: place.order,
    handler(_, bundle) {
      handler.call(this, bundle);
    },
  },
});
