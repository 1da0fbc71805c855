import path from 'node:path';
import type { Engine, EngineName } from '../types.ts';
import { lodash } from './lodash.ts';

const ENGINES: Partial<Record<EngineName, Engine>> = { lodash };
const BY_EXTENSION: Record<string, Engine> = {};

/** The engine that the option names, or else the one for the file's extension, or else `otherwise`. */
export function engineFor(file: string, option?: EngineName | Engine, otherwise: Engine = lodash): Engine {
  if (typeof option === 'function') return option;
  return (option ? ENGINES[option] : BY_EXTENSION[path.extname(file).toLowerCase()]) ?? otherwise;
}
