/** What is left of making a page, and what the cache keeps of it. It holds none of the bundler's objects. */
export interface Rendering {
  html: string;
  publicPath: string;
  notes: Record<string, unknown>;
  /** The files that the page read. */
  watched: readonly string[];
}
