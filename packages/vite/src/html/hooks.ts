/** Other plugins' `transformIndexHtml` hooks. */
import path from 'node:path';
import { HtmlweaveError } from '@htmlweave/core/adapter';
import type {
  IndexHtmlTransformContext,
  IndexHtmlTransformHook,
  IndexHtmlTransformResult,
  Plugin,
  ResolvedConfig,
} from 'vite';

export type Answer = IndexHtmlTransformResult | undefined;

/** Vite 6 still takes `enforce` and `transform` for `order` and `handler`. */
interface Hook {
  order?: string | null;
  handler?: IndexHtmlTransformHook;
  enforce?: string;
  transform?: IndexHtmlTransformHook;
}

function hookOf({ transformIndexHtml: hook }: Plugin): Hook {
  return typeof hook === 'function' ? { handler: hook } : (hook ?? {});
}

export function withOrder(plugins: Plugin[], wanted: 'pre' | 'post' | undefined): Plugin[] {
  return plugins.filter((plugin) => {
    const { order, enforce } = hookOf(plugin);
    return (order ?? (enforce === 'pre' ? enforce : undefined)) === wanted;
  });
}

/** What a hook is told of a page. */
export function aboutPage(name: string, { root }: ResolvedConfig): IndexHtmlTransformContext {
  return { path: `/${name}`, filename: path.posix.join(root, name) };
}

export async function ask(
  plugin: Plugin,
  context: unknown,
  html: string,
  about: IndexHtmlTransformContext,
): Promise<Answer> {
  const { handler, transform } = hookOf(plugin);
  try {
    return (await (handler ?? transform)?.call(context as never, html, about)) ?? undefined;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new HtmlweaveError(`the plugin "${plugin.name}" failed in transformIndexHtml: ${reason}`, { cause });
  }
}
