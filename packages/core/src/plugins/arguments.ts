import { HtmlweaveError, show } from '../model/errors.ts';
import { isObject } from '../model/objects.ts';

export type Rule = [accepts: (value: unknown) => boolean, allowed: string];

export function oneOf(...values: unknown[]): Rule {
  const shown = values.map(show);
  return [(value) => values.includes(value), `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`];
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && Object.prototype.toString.call(value) === '[object Object]';
}

export function checkArgument(plugin: string, name: string, value: unknown, [accepts, allowed]: Rule): void {
  if (!accepts(value)) throw new HtmlweaveError(`${plugin}(): ${name} is ${show(value)}. Use ${allowed}.`);
}

export function checkOptions(plugin: string, options: unknown, rules: Record<string, Rule>): void {
  const known = Object.keys(rules).join(', ');
  checkArgument(plugin, 'the argument', options, [isRecord, `an object with any of ${known}`]);
  for (const [name, value] of Object.entries(options as object)) {
    if (!Object.hasOwn(rules, name))
      throw new HtmlweaveError(`${plugin}(): there is no option ${show(name)}. The options are ${known}.`);
    if (value !== undefined) checkArgument(plugin, name, value, rules[name] as Rule);
  }
}
