import path from 'node:path';
import { type Instance, nameIn, type Plan, type Setup, samePath, type Weaver } from '@htmlweave/core/adapter';
import { namedInputs } from '@htmlweave/rollup/adapter';
import type { ResolvedConfig, ViteDevServer } from 'vite';
import { modeOf, templateFile } from '../host.ts';
import { configuredInputs, skipOtherInputs } from '../inputs.ts';
import { isFile } from '../is-file.ts';
import { resolverOf } from '../sources/served-sources.ts';
import { servedName } from './routes.ts';

/** What the dev server knows of the pages without rendering one. */
export interface Listing {
  plan: Plan;
  /** Faults in the options. */
  errors: Error[];
  /** The name that each page is served at, to its `filename`. */
  pages: Map<string, string>;
  /** Entry name to source file or module id. */
  entries: Map<string, string>;
  /** The names at which Vite would hand out templates as they are, to their files. */
  templates: Map<string, string>;
  /** Name to source file. */
  favicons: Map<string, string>;
}

/** Whether Vite would answer a request for this name with the text of a template. */
export function isTemplate(name: string, { templates }: Listing): boolean {
  if (!name.startsWith('@fs/')) return templates.has(name);
  const file = name.slice('@fs/'.length).replace(/^(?!\w:)/, '/');
  return [...templates.values()].some((template) => samePath(template, file));
}

export function outputPathOf({ root, build }: ResolvedConfig): string {
  return path.resolve(root, build.outDir);
}

/** The user's own inputs, HTML files too. Each is an absolute path if it is a file. */
export function inputsOf({ environments }: ViteDevServer): Map<string, string> {
  const { build, input, root } = environments.client.config;
  return new Map(
    [...namedInputs(build.rollupOptions.input || input)].map(([name, id]) => [
      name,
      [path.resolve(root, id), path.join(root, id)].find(isFile) ?? id,
    ]),
  );
}

export async function listPages(
  server: ViteDevServer,
  weaver: Weaver,
  instances: Instance[],
  hooks: Pick<Setup, 'watch' | 'prepare'>,
): Promise<Listing> {
  const { config } = server;
  const { root, publicDir } = config;
  const declared = new Map([...inputsOf(server)].filter(([, id]) => !id.endsWith('.html')));
  const plan = await weaver.plan({
    mode: modeOf(config),
    declared,
    publicDir: publicDir || undefined,
    serving: true,
    resolve: resolverOf(server),
    ...hooks,
  });
  const inputs = configuredInputs(server.environments.client.config).html;
  for (const page of inputs.length > 0 ? plan.pages : []) {
    const template = templateFile(page.options, root) ?? root;
    if (inputs.some((id) => samePath(id, template))) skipOtherInputs(page);
  }

  const errors = [...plan.errors];
  const pages = new Map<string, string>();
  try {
    for (const filename of plan.filenames(outputPathOf(config))) pages.set(servedName(filename), filename);
  } catch (error) {
    errors.push(error as Error);
  }

  // A page with a fault is not in the plan, but its template is one all the same.
  const written = instances.flatMap(({ options }) => [
    options,
    ...(Array.isArray(options.pages) ? options.pages.map((page) => ({ ...options, ...page })) : []),
  ]) as Array<Instance['options']>;
  const all = [...plan.pages.map(({ options }) => options), ...(errors.length > 0 ? written : [])];
  const distinct = <Value>(read: (options: Instance['options']) => Value): Value[] => [...new Set(all.map(read))];
  const templates = distinct(({ template }) => template).flatMap((template) => templateFile({ template }, root) ?? []);
  if (all.some(({ template, templateContent }) => template === 'auto' && templateContent === false)) {
    // It takes the place of the default page as soon as it exists.
    templates.push(path.resolve(root, 'src/index.ejs'));
  }
  const favicons = distinct(({ favicon }) => favicon).flatMap((file) =>
    file && typeof file === 'string' ? path.resolve(root, file) : [],
  );
  return {
    plan,
    errors,
    pages,
    entries: new Map([...declared, ...plan.entries.map(({ name, file }): [string, string] => [name, file])]),
    templates: new Map(templates.map((file) => [nameIn(publicDir, file) ?? nameIn(root, file) ?? file, file])),
    favicons: new Map(favicons.map((file) => [path.basename(file), file])),
  };
}
