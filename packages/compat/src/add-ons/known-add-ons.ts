import type { AddOn } from '@htmlweave/core/internal/compat';

interface Facts {
  name: string;
  /** The built-in plugin that does its job. */
  builtIn?: string;
  /** All that it does is change or drop generated tags. */
  editsTags?: true;
  /** Why it cannot run on a bundler other than webpack and Rspack. */
  needsWebpack?: string;
  /** Why it cannot run in a dev server, if that does not show in what it asks for. */
  needsBuild?: string;
}

/** By class name. These improve messages; an add-on need not be here to run. */
const KNOWN: Record<string, Facts> = {
  AddAssetHtmlPlugin: { name: 'add-asset-html-webpack-plugin', builtIn: 'tags' },
  CspHtmlWebpackPlugin: { name: 'csp-html-webpack-plugin', builtIn: 'csp' },
  HtmlInlineScriptPlugin: { name: 'html-inline-script-webpack-plugin', builtIn: 'inline', editsTags: true },
  HtmlWebpackExcludeAssetsPlugin: { name: 'html-webpack-exclude-assets-plugin', builtIn: 'exclude', editsTags: true },
  HtmlWebpackExcludeEmptyAssetsPlugin: {
    name: 'html-webpack-exclude-empty-assets-plugin',
    builtIn: 'exclude',
    editsTags: true,
  },
  HtmlWebpackIncludeAssetsPlugin: { name: 'html-webpack-include-assets-plugin', builtIn: 'tags' },
  htmlWebpackInjectAttributesPlugin: {
    name: 'html-webpack-inject-attributes-plugin',
    builtIn: 'attributes',
    editsTags: true,
  },
  HtmlWebpackInjectorPlugin: { name: 'html-webpack-injector', builtIn: 'attributes', editsTags: true },
  HtmlWebpackInjectPreload: { name: '@principalstudio/html-webpack-inject-preload', builtIn: 'preload' },
  HtmlWebpackInlineSVGPlugin: { name: 'html-webpack-inline-svg-plugin' },
  HtmlWebpackLinkTypePlugin: { name: 'html-webpack-link-type-plugin', builtIn: 'attributes', editsTags: true },
  HtmlWebpackPluginDjango: {
    name: 'html-webpack-plugin-django',
    editsTags: true,
    needsBuild: 'it writes a template that only Django can serve',
  },
  HtmlWebpackSkipAssetsPlugin: { name: 'html-webpack-skip-assets-plugin', builtIn: 'exclude', editsTags: true },
  HtmlWebpackTagsPlugin: { name: 'html-webpack-tags-plugin', builtIn: 'tags' },
  InlineChunkHtmlPlugin: { name: 'InlineChunkHtmlPlugin', builtIn: 'inline', editsTags: true },
  InterpolateHtmlPlugin: { name: 'InterpolateHtmlPlugin', builtIn: 'env' },
  JSEntryWebpackPlugin: { name: 'js-entry-webpack-plugin' },
  LinkMediaHTMLWebpackPlugin: { name: 'link-media-html-webpack-plugin', builtIn: 'attributes', editsTags: true },
  PluginForHtmlWebpackPluginV4: { name: 'html-inline-css-webpack-plugin', builtIn: 'inline', editsTags: true },
  PreloadPlugin: { name: '@vue/preload-webpack-plugin', builtIn: 'preload' },
  ResourceHintWebpackPlugin: { name: 'resource-hints-webpack-plugin', builtIn: 'preload' },
  StrictCspHtmlWebpackPlugin: { name: 'strict-csp-html-webpack-plugin', builtIn: 'csp' },
  SubresourceIntegrityPlugin: {
    name: 'webpack-subresource-integrity',
    builtIn: 'integrity',
    needsWebpack: "it patches webpack's code for loading chunks",
  },
  WebpackNoModulePlugin: { name: 'webpack-nomodule-plugin', builtIn: 'attributes', editsTags: true },
};

export function factsOf(addOn: AddOn): Partial<Facts> {
  const type = addOn.constructor?.name;
  return Object.hasOwn(KNOWN, type) ? (KNOWN[type] as Facts) : {};
}

/** How a message refers to it. */
export function nameOf(addOn: AddOn): string {
  const type = addOn.constructor?.name;
  const name = factsOf(addOn).name ?? (type && type !== 'Object' ? type : (addOn as { name?: unknown }).name);
  return typeof name === 'string' ? `the add-on ${name}` : 'an add-on without a name';
}

/** A sentence that names its replacement. */
export function adviceFor(addOn: AddOn): string {
  const { builtIn } = factsOf(addOn);
  return builtIn
    ? `Use ${builtIn}() from "@htmlweave/core/plugins", which works on every bundler.`
    : "Use a portable plugin, or one of the bundler's own, in its place.";
}
