import type { HookData } from '@htmlweave/core';
import { Markup } from '@htmlweave/core';
import type { AddOn, Open } from '@htmlweave/core/internal/compat';
import { isLocalUrl } from '@htmlweave/core/internal/compat';
import { adviceFor, factsOf, nameOf } from './known-add-ons.ts';
import type { PageTaps } from './taps.ts';

/** The tags that a template writes for `sources` are in no hook's payload, so an add-on for tags would do nothing. */
export function hiddenTagWarnings(addOns: AddOn[], compilation: Open, warned: WeakSet<AddOn>): PageTaps {
  const affected = addOns.filter((addOn) => factsOf(addOn).editsTags);
  if (affected.length === 0) return [];
  let hasGenerated = false;
  const note = ({ assets }: HookData['beforeAssetTagGeneration']): void => {
    hasGenerated = assets.js.length + assets.css.length > 0;
  };
  const warn = ({ html, plugin, outputName }: HookData['afterTemplateExecution']): void => {
    if (hasGenerated || !plugin.options.sources) return;
    if (!new Markup(html).find('script').some(({ attributes }) => isLocalUrl(attributes.src ?? ''))) return;
    for (const addOn of affected.filter((item) => !warned.has(item))) {
      warned.add(addOn);
      const message = `${outputName}: ${nameOf(addOn)} changes only generated tags, and this page's are written in its template. Name its scripts in "entry" instead. Or: ${adviceFor(addOn)}`;
      compilation.warnings.push(new compilation.compiler.webpack.WebpackError(`[htmlweave] ${message}`));
    }
  };
  return [
    ['beforeAssetTagGeneration', { name: 'htmlweave', type: 'sync', fn: note }],
    ['afterTemplateExecution', { name: 'htmlweave', type: 'sync', fn: warn }],
  ];
}
