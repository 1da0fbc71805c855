import { statSync } from 'node:fs';

/** False too for a path that cannot exist, as one from a request may be. */
export function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
