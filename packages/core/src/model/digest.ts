import type * as Crypto from 'node:crypto';
import type { Content } from './basics.ts';

/** 20 hex digits, the length of webpack's hashes. */
export function digest(...contents: Content[]): string {
  // Loading node:crypto takes milliseconds that most builds need not spend.
  const hash = (process.getBuiltinModule('node:crypto') as typeof Crypto).createHash('sha256');
  for (const content of contents) hash.update(content).update('\0');
  return hash.digest('hex').slice(0, 20);
}
