/** Leads the bundler's errors about a template back to its file and line. */

import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { LoadedTemplate } from '@htmlweave/core/adapter';
import { HtmlweaveError } from '@htmlweave/core/adapter';
import { lineAt, messageOf } from '@htmlweave/core/internal/loaders';
import { isModule } from '@htmlweave/core/internal/templates';

export interface ChildError {
  file: string;
  message: string;
  line: number | undefined;
  /** What could not be resolved. */
  request: string | undefined;
}

interface BundlerError {
  module?: { resource?: string };
  moduleIdentifier?: string;
  loc?: { start?: { line: number } };
}

export function describeError(error: Error, otherwise: string): ChildError {
  const { module, moduleIdentifier, loc } = error as BundlerError;
  // Rspack 1 gives only the identifier: a type, loaders and the path.
  const resource = module?.resource ?? moduleIdentifier?.replace(/^.*[|!](?=\/|[a-z]:)/i, '');
  const file = resource?.replace(/(?<!\0)\?.*/s, '').replace(/[\0\u200b]/g, '') ?? otherwise;
  const request = /Can't resolve '(.+?)' in /.exec(error.message)?.[1];
  const full = withoutLoaders(stripVTControlCharacters(error.message))
    .replace(/^ *[×│] ?| *[├╰]─▶ */gm, '')
    .replace(/^\s+at .*$\n?/gm, '')
    .trim();
  // What follows the first line of a resolver's error is a frame of generated code.
  const message = request ? (full.split('\n')[0] as string) : full;
  const afterName = message.split(`${path.basename(file)}:`)[1] ?? '';
  const stated = /^\d+/.exec(afterName)?.[0] ?? /(?:on line |\[|\()(\d+)(?::\d+[\])]|[:.])/.exec(message)?.[1];
  return { file, message, request, line: Number(stated) || (isModule(file) ? loc?.start?.line : undefined) };
}

/** Loaders quote a file by its whole request. */
export function withoutLoaders(message: string): string {
  return message.replace(/(?:[a-z]:)?[\\/][^\n!:]*loader\.js\?role=\w+!/gi, '');
}

export function failingTemplate(errors: ChildError[]): LoadedTemplate {
  return (_data, _scope, host) => {
    const located = errors.map(({ file, message, request, line }) => {
      const { read, error } = host.contextOf(file);
      try {
        const text = read(file);
        const position = request ? text.indexOf(request.replace(/^\.\//, '')) : -1;
        return messageOf(error(message, position === -1 ? line : lineAt(text, position)));
      } catch {
        return messageOf(error(message, undefined));
      }
    });
    throw new HtmlweaveError([...new Set(located)].join('\n'));
  };
}
