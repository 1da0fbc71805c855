/** The default loader: the lodash dialect, with the options of html-webpack-plugin's. */
import { isDefaultLoader } from '@htmlweave/compat/internal/loaders';
import { type Delimiters, isPartial } from '@htmlweave/core/internal/loaders';
import { decodeText, isModule } from '@htmlweave/core/internal/templates';
import type { LoaderContext } from 'webpack';
import type { Role } from './templates/child-names.ts';
import { fallbackModule, lodashModule } from './templates/loader-modules.ts';

declare namespace loader {
  interface LoaderOptions extends Delimiters {
    /** Compiles the template even if it has other loaders, or is a script. */
    force?: boolean;
    /** A name under which the template gets all of its variables. */
    variable?: string;
  }
  const raw: true;
}

type Context = LoaderContext<loader.LoaderOptions & { role?: Role }>;

// The function is the whole of `module.exports`, as html-webpack-plugin's is.
Object.assign(loader, { raw: true, default: loader });
export default loader;

/** `this` is no bundler's own type, so that a project needs only the bundler that it uses. */
function loader(this: object, bytes: Buffer, ...mapAndMeta: never[]): void {
  const context = this as Context;
  const result = compile(context, bytes);
  if (result === undefined) context.callback(null, bytes, ...mapAndMeta);
  else context.callback(null, result);
}

/** Undefined leaves the file to the other loaders. */
function compile(context: Context, bytes: Buffer): string | undefined {
  const { role, force, ...settings } = context.getOptions();
  const { loaders, loaderIndex, resourcePath } = context;
  const own = loaders[loaderIndex]?.path;
  const isOwn = ({ path }: { path: string }): boolean => path === own || isDefaultLoader(path);
  const named = loaders.filter((other) => !(isOwn(other) && other.query.startsWith('?role=')));
  const type = context._module?.type ?? 'javascript/auto';
  const isAlone = named.length === 0 && type.startsWith('javascript/');

  if (role === 'decode') {
    const isEmitted = type.startsWith('asset') && type !== 'asset/source';
    return isAlone || isEmitted ? undefined : decoded(bytes, resourcePath);
  }
  if (role) return isAlone ? fallbackModule(context, bytes, role === 'page') : undefined;
  const yields = !force && (!named.every(isOwn) || isModule(resourcePath));
  // If it is named twice, as by a request and by a rule, the first to run does the work.
  if (yields || named.findLastIndex(isOwn) !== named.indexOf(loaders[loaderIndex] as never)) return undefined;
  return lodashModule(context, decodeText(bytes, resourcePath).text, settings);
}

function decoded(bytes: Buffer, file: string): string | undefined {
  try {
    return decodeText(bytes, file).text;
  } catch (error) {
    // Some loaders make a page from a file that is not text.
    if (isPartial(file)) throw error;
    return undefined;
  }
}
