/**
 * What htmlweave does to a page in Vite's own pass, once other plugins' `pre` hooks have run. It is by the page's
 * `filename`, as hooks are told it.
 */
export type LastPreHook = Map<string, (html: string) => Promise<string>>;
