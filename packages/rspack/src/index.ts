import WebpackPlugin from '@htmlweave/webpack';

/** Rspack has webpack's plugin interface. Add-ons look for this class name on both. */
class HtmlWebpackPlugin extends WebpackPlugin {}

export { HtmlWebpackPlugin as default, HtmlWebpackPlugin as 'module.exports' };
