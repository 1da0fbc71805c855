import { HtmlWebpackPlugin } from './plugin.ts';

export { HtmlWebpackPlugin as default, HtmlWebpackPlugin as 'module.exports' };
