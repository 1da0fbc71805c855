import { engineNameOf } from '../../model/file-kinds.ts';
import type { EngineName } from '../../model/template.ts';
import type { OwnEngine } from '../own-engine.ts';
import { blueimp } from './blueimp.ts';
import { ejs } from './ejs.ts';
import { eta } from './eta.ts';
import { handlebars } from './handlebars.ts';
import { lodash } from './lodash.ts';
import { nunjucks } from './nunjucks.ts';
import { pug } from './pug.ts';

export const ENGINES: Record<EngineName, OwnEngine> = { lodash, eta, ejs, pug, handlebars, nunjucks, blueimp };

export function engineOfFile(file: string): OwnEngine | undefined {
  const name = engineNameOf(file);
  return name && ENGINES[name];
}
