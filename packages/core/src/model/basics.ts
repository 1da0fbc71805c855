export type Content = string | Uint8Array;
export type Mode = 'development' | 'production';
export type WatchKind = 'file' | 'folder' | 'missing';
export type ScriptLoading = 'defer' | 'blocking' | 'module' | 'systemjs-module';

/** A value whose shape is the user's or a bundler's, and which the core only passes on. */
// biome-ignore lint/suspicious/noExplicitAny: html-webpack-plugin's typings leave these open, and configs rely on it
export type Open = any;
