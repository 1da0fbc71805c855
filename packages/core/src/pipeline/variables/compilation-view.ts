import type { Open } from '../../model/basics.ts';
import type { Site } from '../../model/site.ts';

/** What templates use of webpack's compilation, on bundlers that have none. */
export function compilationView(site: Site): Open {
  const { bundle, host, setup } = site;
  const asset = (name: string | symbol): object | undefined => {
    const content = typeof name === 'string' ? site.readAsset(name) : undefined;
    if (content === undefined) return undefined;
    return {
      source: () => (typeof content === 'string' ? content : Buffer.from(content)),
      size: () => Buffer.byteLength(content),
    };
  };
  const assets = new Proxy(
    {},
    {
      get: (_, name) => asset(name),
      has: (_, name) => asset(name) !== undefined,
      ownKeys: () => site.assetNames(),
      getOwnPropertyDescriptor: (_, name) =>
        asset(name) && { value: asset(name), enumerable: true, configurable: true },
    },
  );
  const outputOptions = { path: bundle.outputPath, publicPath: bundle.publicPath('auto', false) };
  return {
    assets,
    get hash() {
      return site.hash();
    },
    outputOptions,
    options: { mode: setup.mode, context: host.root, output: outputOptions },
  };
}

/** Stands in for an object, and reports when anything but its `except` members is read. */
export function reportingReads<Target extends object>(
  target: Target,
  onRead: () => void,
  except: string[] = [],
): Target {
  return new Proxy(target, {
    get(_, key) {
      if (!except.includes(key as string)) onRead();
      const value: unknown = Reflect.get(target, key);
      // Methods that use private fields need the real object.
      return typeof value === 'function' && key !== 'constructor' ? value.bind(target) : value;
    },
  });
}
