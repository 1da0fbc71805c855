import type { Options } from '@htmlweave/core';
import rollupHtml from '@htmlweave/rollup';
import type { Plugin } from 'rolldown';

/** Writes the HTML pages that load a Rolldown build. The Rollup adapter knows which of the two runs it. */
function html(options: Options = {}): Plugin {
  return rollupHtml(options) as Plugin;
}

export { html as default, html as 'module.exports' };
