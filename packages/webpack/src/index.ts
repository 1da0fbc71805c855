export { HtmlWebpackPlugin as default } from './plugin.ts';
