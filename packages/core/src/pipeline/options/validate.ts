import type { Options } from '../../model/config.ts';
import { HOOK_NAMES } from '../../model/config.ts';
import { HtmlweaveError, show } from '../../model/errors.ts';
import { isObject } from '../../model/objects.ts';
import { ENGINE_NAMES } from '../../model/template.ts';

type Test = (value: unknown) => boolean;
type Rule = [accepts: Test, allowed: string];

const isString: Test = (value) => typeof value === 'string';
const isName: Test = (value) => typeof value === 'string' && value !== '';
const isFunction: Test = (value) => typeof value === 'function';
const isBoolean: Test = (value) => typeof value === 'boolean';
const isPromise: Test = (value) => isObject(value) && isFunction(value.then);
const is =
  (...values: unknown[]): Test =>
  (value) =>
    values.includes(value);
const either =
  (...tests: Test[]): Test =>
  (value) =>
    tests.some((test) => test(value));
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);

/** Configs write `[name, condition && other]`. */
const isNameList = listOf(either(isString, is(false, null, undefined)));
const FLAG: Rule = [isBoolean, 'true or false'];

const RULES: Record<string, Rule> = {
  title: [either(isString, Number.isFinite, is(false)), 'a string'],
  filename: [either(isName, isFunction), 'a file name, or a function that makes one from an entry name'],
  template: [isName, "a file's path"],
  templateContent: [either(is(false), isString, isFunction, isPromise), 'a string, a function, a promise or false'],
  templateParameters: [either(is(false), isObject, isFunction), 'an object, a function or false'],
  inject: [is(true, false, 'head', 'body'), 'true, false, "head" or "body"'],
  publicPath: [isString, 'a string, such as "/static/" or "auto"'],
  scriptLoading: [
    is('defer', 'blocking', 'module', 'systemjs-module'),
    '"defer", "blocking", "module" or "systemjs-module"',
  ],
  favicon: [either(is(false), isString), "a file's path or false"],
  meta: [either(is(false), isObject, listOf(isObject)), 'an object of names and contents, or false'],
  base: [either(is(false), isString, isObject), 'a URL, an object of attributes or false'],
  minify: [
    either(is('auto', 'safe', true, false), isObject, isFunction),
    '"auto", "safe", true, false, options for html-minifier-terser or a function',
  ],
  hash: FLAG,
  cache: FLAG,
  showErrors: FLAG,
  xhtml: FLAG,
  chunks: [either(is('all'), isNameList), '"all" or a list of entry names'],
  excludeChunks: [isNameList, 'a list of entry names'],
  chunksSortMode: [
    either(is('auto', 'none', 'manual', 'dependency', 'id'), isFunction),
    '"auto", "none", "manual", "dependency" or a function that compares two entry names',
  ],
};

/** html-webpack-plugin let users keep their own data under these names, so the message says where that goes now. */
const NEW_RULES: Record<string, Rule> = {
  pages: [either(listOf(isObject), isFunction), 'a list of page options, or a function that returns one'],
  entry: [either(isName, listOf(isName)), "a source file's path, or a list of them"],
  plugins: [Array.isArray, 'a list of plugins'],
  engine: [either(is(...ENGINE_NAMES), isFunction), `${ENGINE_NAMES.map(show).join(', ')} or a function`],
  sources: [either(isBoolean, isObject), 'true, false or { attributes, filter, native }'],
};
const ALL_RULES = new Map([...Object.entries(RULES), ...Object.entries(NEW_RULES)]);
const DATA_HINT = ' If this is data for the template, it belongs in templateParameters.';

export function validateOptions(options: Options): void {
  for (const name in options) {
    const value: unknown = options[name];
    if (value === undefined || value === null) continue;
    // Rsbuild passes an empty path beside the content, which is used in its place.
    if (name === 'template' && value === '' && (options.templateContent ?? false) !== false) continue;
    const rule = ALL_RULES.get(name);
    if (rule && !rule[0](value)) check(name, value, rule, name in NEW_RULES ? DATA_HINT : '');
  }
  const { meta } = options;
  if (isObject(meta)) for (const name of Object.keys(meta)) check(`meta.${name}`, meta[name], META_CONTENT);
  if (isObject(options.sources)) validateSources(options.sources);
  options.plugins?.forEach(validatePlugin);
}

const META_CONTENT: Rule = [
  either(isString, isObject, is(false, undefined, null)),
  'a string, an object of attributes or false',
];

const SOURCES_RULES: Record<string, Rule> = {
  attributes: [
    (value) => isObject(value) && Object.values(value).every(listOf(isName)),
    "lists of attributes by tag name, such as { img: ['data-src'] }",
  ],
  filter: [isFunction, 'a function that returns false for a URL to leave alone'],
  native: FLAG,
};

function validateSources(sources: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(sources)) {
    if (!Object.hasOwn(SOURCES_RULES, name))
      throw new HtmlweaveError(`sources has no option ${show(name)}. Use attributes, filter or native.${DATA_HINT}`);
    if (value !== undefined) check(`sources.${name}`, value, SOURCES_RULES[name] as Rule);
  }
}

function validatePlugin(plugin: unknown, index: number): void {
  if (!plugin || (isObject(plugin) && isFunction(plugin.apply))) return;
  const place = `plugins[${index}]`;
  if (isFunction(plugin))
    check(place, plugin, [isObject, 'what the function returns: call it, with "new" if it is a class']);
  check(place, plugin, [isObject, 'a plugin: an object with a name and hooks, or an add-on'], DATA_HINT);
  const members = plugin as Record<string, unknown>;
  check(`${place}.name`, members.name, [isName, 'a string, which errors will quote'], DATA_HINT);
  const names = [...HOOK_NAMES, 'afterPages'];
  const hooks = names.filter((hook) => members[hook] !== undefined);
  check(place, plugin, [() => hooks.length > 0, `a plugin with one of the hooks ${names.join(', ')}`], DATA_HINT);
  for (const hook of hooks) check(`${place}.${hook}`, members[hook], [isFunction, 'a function']);
}

function check(name: string, value: unknown, [accepts, allowed]: Rule, hint = ''): void {
  if (!accepts(value)) throw new HtmlweaveError(`${name} is ${show(value)}. Use ${allowed}.${hint}`);
}
