import { codeFrame, HtmlweaveError, messageOf } from '../model/errors.ts';
import type { EngineContext } from '../model/template.ts';
import type { TemplateFiles } from './template-files.ts';

/** An error that names its template. The templates around that one pass it on as it is. */
class TemplateFault extends HtmlweaveError {}

/** A template's `context.error`. `text` is the template, if it is in no file. */
export function faultsOf(files: TemplateFiles, own: string, text?: string): EngineContext['error'] {
  return (cause, line, file = own) => {
    if (cause instanceof TemplateFault) return cause;
    const source = file === own && text !== undefined ? text : line && files.stamps.isFile(file) && files.read(file);
    const place = line ? `${files.display(file)}:${line}` : files.display(file);
    const frame = line && source ? `\n${codeFrame(source, line)}` : '';
    // Bundlers print a cause's stack, which helps only if it starts in a function that the template called.
    const isOwn =
      frame !== '' && /^\s+at .*\.compiled:/.test(/^\s+at .*/m.exec((cause as Error)?.stack ?? '')?.[0] ?? '');
    const options = cause instanceof HtmlweaveError || isOwn ? undefined : { cause };
    return new TemplateFault(`${place}: ${messageOf(cause)}${frame}`, options);
  };
}
