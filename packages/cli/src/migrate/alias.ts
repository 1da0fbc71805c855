/** Works out the alias, and where each package manager needs it. */
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Refusal } from '../refusal.ts';
import { PLUGIN } from './find-users.ts';
import { manifestIn, type Project, readData } from './project.ts';
import { setValue } from './set-value.ts';

export const STAND_IN: string = `@htmlweave/${PLUGIN}`;

export interface Alias {
  /** What takes the place of a version range. */
  range: string;
  /** The package's name, unless it comes as a tarball. */
  name?: string;
}

export interface Edit {
  file: string;
  keys: string[];
}

type Overrides = { [selector: string]: string | Overrides };
type Settings = { overrides?: Overrides; resolutions?: Overrides; pnpm?: { overrides?: Overrides } };

export function aliasFor(spec: string = STAND_IN): Alias {
  if (/^https?:/.test(spec)) return { range: spec };
  if (/\.(?:tgz|tar\.gz)$/.test(spec)) {
    // npm reads a relative path in an override from the folder of each package that it applies to.
    const file = path.resolve(spec.replace(/^file:/, ''));
    if (!existsSync(file)) throw new Refusal(`--spec names ${file}, which does not exist.`);
    return { range: `file:${file.replaceAll(path.sep, '/')}` };
  }
  const [, name, range] = /^(?:npm:)?((?:@[\w.-]+\/)?\w[\w.-]*)(?:@(.+))?$/.exec(spec) ?? [];
  if (!name || name === PLUGIN) {
    throw new Refusal(`--spec is "${spec}". Give a package such as ${STAND_IN}@^5, or the path of a .tgz file.`);
  }
  return { range: `npm:${name}@${range ?? '^5'}`, name };
}

/** The plugin as the last step of a selector: `a>plugin` for pnpm, `a/plugin` for Yarn, with or without a range. */
const SELECTS_PLUGIN = new RegExp(`(?:^|>|(?<!(?:^|[/>])@[^/]+)/)${PLUGIN}(?:@[^/]*)?$`);
const IS_PARENT = /[\w*]>[@a-z]/i;

/** The overrides that already choose a version of the plugin, and would win over a general one. */
function overridesOfPlugin(overrides: Overrides | undefined, keys: string[]): string[][] {
  return Object.entries(overrides ?? {}).flatMap(([selector, value]) => {
    const here = [...keys, selector];
    const match = SELECTS_PLUGIN.exec(selector);
    if (match && !IS_PARENT.test(match[0])) return [typeof value === 'string' ? here : [...here, '.']];
    return typeof value === 'string' ? [] : overridesOfPlugin(value, here);
  });
}

function overrideEdits({ root, manager, major }: Project): Edit[] {
  const editsOf = (file: string, keys: string[], overrides: Overrides | undefined) =>
    [...(overrides?.[PLUGIN] ? [] : [[...keys, PLUGIN]]), ...overridesOfPlugin(overrides, keys)].map((keys) => ({
      file,
      keys,
    }));
  const file = path.join(root, 'package.json');
  const { overrides, resolutions, pnpm } = readData<Settings>(file);
  if (manager === 'npm') return editsOf(file, ['overrides'], overrides);
  if (manager === 'yarn') return editsOf(file, ['resolutions'], resolutions);

  // pnpm takes its overrides from one file only, so a list in a second file would switch off the first.
  const workspaceFile = path.join(root, 'pnpm-workspace.yaml');
  const inWorkspace = existsSync(workspaceFile) ? readData<Settings>(workspaceFile).overrides : undefined;
  const workspaceEdits = inWorkspace || major >= 11 ? editsOf(workspaceFile, ['overrides'], inWorkspace) : [];
  if (major >= 11 || (inWorkspace && !pnpm?.overrides && !resolutions)) return workspaceEdits;
  const pinned = overridesOfPlugin(resolutions, ['resolutions']).map((keys) => ({ file, keys }));
  return [...workspaceEdits, ...editsOf(file, ['pnpm', 'overrides'], pnpm?.overrides), ...pinned];
}

/** A direct dependency changes too: npm refuses an override that differs from it, and Yarn classic does not apply one. */
export function planEdits(project: Project): Edit[] {
  const direct = project.workspaces.flatMap((folder) => {
    const manifest = manifestIn(folder);
    return (['dependencies', 'devDependencies', 'optionalDependencies'] as const)
      .filter((field) => manifest[field]?.[PLUGIN] !== undefined)
      .map((field) => ({ file: path.join(folder, 'package.json'), keys: [field, PLUGIN] }));
  });
  return [...direct, ...overrideEdits(project)];
}

/** The new text of each file. */
export function applyEdits(edits: Edit[], { range }: Alias): Map<string, string> {
  const texts = new Map<string, string>();
  for (const { file, keys } of edits) {
    const text = texts.get(file) ?? (existsSync(file) ? readFileSync(file, 'utf8') : '');
    texts.set(file, setValue(text, keys, range));
  }
  return texts;
}
