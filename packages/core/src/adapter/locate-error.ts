import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { messageOf } from '../model/errors.ts';

export interface Located {
  /** The message, without our name in front. If there is a location, it has no lines of the template either. */
  text: string;
  /** `file` starts from the root, and `line` counts from 1. */
  location?: { file: string; line: number; lineText: string };
}

/** Takes one of our errors or warnings apart, for a bundler that shows the place of a fault in its own way. */
export function locate(report: Error | string, root: string): Located {
  const text = messageOf(typeof report === 'string' ? { message: report } : report);
  for (const [, file = '', number] of text.matchAll(/(?:^|: )((?:[A-Z]:)?[^:\n]+):(\d+)(?=[: ])/g)) {
    const absolute = path.resolve(root, file);
    if (file.length > 255 || file.includes('\0') || !statSync(absolute, { throwIfNoEntry: false })?.isFile()) continue;
    const line = Number(number);
    const lineText = readFileSync(absolute, 'utf8').split(/\r?\n/, line)[line - 1] ?? '';
    return { text: text.replace(/\n[> ] +\d+ \|.*/g, ''), location: { file, line, lineText } };
  }
  return { text };
}
