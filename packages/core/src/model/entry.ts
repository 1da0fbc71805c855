/** An entry that `entry` or `sources` asks the bundler for. */
export interface CreatedEntry {
  name: string;
  /** An absolute path, or an id from `Setup.resolve`. For inline code it is made up, and `code` is its content. */
  file: string;
  code?: string | undefined;
  /** The template that `code` is written in. */
  template?: string | undefined;
  /** It is a stylesheet. If the bundler cannot load it, the adapter leaves it out and the core copies it. */
  linked: boolean;
  /** The page works without the bundler's help: it is plain CSS, or inline code that imports nothing. */
  optional: boolean;
  /** Every page loads it, at once and on no condition, so it may share a file with other such entries. */
  mergeable: boolean;
  /** Shares a page with another created entry, so a module that both import must exist once. */
  sharesPage: boolean;
}

/** A file that an entry may load later: a lazy chunk, its CSS, a font or an image. */
export interface LazyFile {
  file: string;
  /** What a magic comment asked for. */
  hint?: 'preload' | 'prefetch' | undefined;
  /** Code only has its URL, as of a worker or an image, and does not import it. */
  byUrl?: boolean | undefined;
}

/** File names are those of the bundle's assets, in loading order. */
export interface Entry {
  name: string;
  /** The entry's own script comes last. */
  js: string[];
  css: string[];
  /** The ES modules that the entry's script imports statically, at any depth. */
  imports: string[];
  /** The entries that must load first. */
  dependsOn: string[];
  /** Its script loads those entries itself, so the page need not. */
  loadsDependencies: boolean;
  /** Its sources are all stylesheets, so any script is a stub. */
  cssOnly: boolean;
  lazyFiles(): LazyFile[];
  /** The files of `js` and `css` by chunk name. By default they count as one chunk, named as the entry. */
  chunks?(): Array<{ name: string; files: string[] }>;
}

export interface ChunkNode {
  fileName: string;
  name: string;
  isEntry: boolean;
  facadeModuleId: string | null;
  imports: string[];
  dynamicImports: string[];
  css: string[];
  /** Images, fonts and other files that its code or CSS refers to. */
  assets: string[];
}

export interface ChunkGraph {
  /** By file name. A chunk that held only CSS may be here and no longer in the bundle. */
  chunks: Map<string, ChunkNode>;
  sharedCss: string[];
}
