/** An add-on that reaches for a part of webpack that is not here must fail, and not skip its work in silence. */
import { LackingError } from '../add-ons/webpack-parts.ts';

/** Makes reading these members throw. Others stay undefined, since add-ons keep notes of their own on such objects. */
export function lacking<Target extends object>(label: string, target: Target, names: string): Target {
  for (const name of names.split(' ')) {
    Object.defineProperty(target, name, {
      get() {
        throw new LackingError(`${label}.${name}`);
      },
    });
  }
  return target;
}

/** What serialisers and promises ask of any object, and what add-ons ask to tell html-webpack-plugin's version. */
const PROBE = /^(?:then|toJSON|inspect|__esModule|htmlWebpackPlugin\w+)$/;

/** Makes reading any other member throw. */
export function onlyThese<Target extends object>(label: string, target: Target): Target {
  return new Proxy(target, {
    get(_, name) {
      if (typeof name === 'symbol' || name in target || PROBE.test(name)) return Reflect.get(target, name);
      throw new LackingError(`${label}.${name}`);
    },
  });
}
