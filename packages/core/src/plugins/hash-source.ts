import type * as Crypto from 'node:crypto';
import type { Content } from '../model/basics.ts';

/** A hash as `integrity` attributes and policies spell it. */
export function hashSource(algorithm: string, content: Content): string {
  // Loading node:crypto takes milliseconds that users of the other plugins need not spend.
  const { createHash } = process.getBuiltinModule('node:crypto') as typeof Crypto;
  return `${algorithm}-${createHash(algorithm).update(content).digest('base64')}`;
}
