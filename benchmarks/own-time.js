/**
 * htmlweave's own time in a build: loading it, and the time during which at least one of its hooks is running.
 * A hook that waits for the bundler, as for its resolver, counts that wait too.
 */
export const own = { loading: 0, hooks: 0 };

let running = 0;
let since;

export async function load(name) {
  const start = performance.now();
  const loaded = await import(name);
  own.loading += performance.now() - start;
  return loaded;
}

/** `after` sees the result. */
export function timed(work, after = () => {}) {
  return function (...given) {
    if (running++ === 0) since = performance.now();
    const stop = () => {
      if (--running === 0) own.hooks += performance.now() - since;
    };
    const finish = (value) => {
      after(value);
      return value;
    };
    let result;
    try {
      result = work.apply(this, given);
    } finally {
      if (!(result instanceof Promise)) stop();
    }
    return result instanceof Promise ? result.then(finish).finally(stop) : finish(result);
  };
}

const seen = new WeakSet();

/** In place, since instances know each other by identity. Hooks may return further plugins. */
function timeRollup(plugin) {
  if (!plugin?.name?.startsWith('htmlweave') || seen.has(plugin)) return;
  seen.add(plugin);
  const follow = (result) => {
    const plugins = Array.isArray(result) ? result : result?.plugins;
    if (Array.isArray(plugins)) for (const other of plugins.flat()) timeRollup(other);
  };
  for (const [name, hook] of Object.entries(plugin)) {
    if (typeof hook === 'function') plugin[name] = timed(hook, follow);
    else if (hook?.handler) hook.handler = timed(hook.handler, follow);
  }
}

function timeTaps({ hooks }) {
  // Deprecated hooks are frozen.
  for (const hook of Object.values(hooks).filter((other) => !Object.isFrozen(other))) {
    for (const method of ['tap', 'tapPromise'].filter((name) => hook?.[name])) {
      const tap = hook[method];
      hook[method] = (options, work) =>
        tap.call(hook, options, /^(?:HtmlWebpackPlugin|htmlweave)/.test(options.name ?? options) ? timed(work) : work);
    }
  }
}

function timeWebpack(plugin) {
  const apply = timed(plugin.apply);
  plugin.apply = (compiler) => {
    if (!seen.has(compiler)) {
      seen.add(compiler);
      timeTaps(compiler);
      compiler.hooks.thisCompilation.tap({ name: 'own-time', stage: -Infinity }, timeTaps);
    }
    apply.call(plugin, compiler);
  };
}

function timeEsbuild(plugin) {
  const setup = timed(plugin.setup);
  plugin.setup = (build) => {
    const hooks = ['onStart', 'onResolve', 'onLoad', 'onEnd'].map((name) => [
      name,
      (...given) => build[name](...given.with(-1, timed(given.at(-1)))),
    ]);
    return setup({ ...build, ...Object.fromEntries(hooks) });
  };
}

/** Loads a bundler's adapter. Returns what makes an instance of it whose hooks are timed. */
export async function timedAdapter(bundler) {
  // This adapter imports its bundler, which every build loads anyway.
  if (bundler === 'vite') await import('vite');
  const { default: Plugin } = await load(`@htmlweave/${bundler}`);
  const isClass = bundler === 'webpack' || bundler === 'rspack';
  if (isClass) {
    // There, pages are planned inside the `entry` option, which is no hook.
    const { Weaver } = await import('@htmlweave/core/adapter');
    Weaver.prototype.plan = timed(Weaver.prototype.plan);
  }
  const time = isClass ? timeWebpack : bundler === 'esbuild' ? timeEsbuild : timeRollup;
  return timed((options) => (isClass ? new Plugin(options) : Plugin(options)), time);
}
