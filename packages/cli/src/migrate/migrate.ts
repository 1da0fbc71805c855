import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { compareFolders } from '../diff/compare-folders.ts';
import { formatReport } from '../diff/format-report.ts';
import { describeError, Refusal } from '../refusal.ts';
import { some } from '../wording.ts';
import { type Alias, aliasFor, applyEdits, planEdits, STAND_IN } from './alias.ts';
import { Backup } from './backup.ts';
import { Builds, buildCommand, outputFolder } from './builds.ts';
import { describeUsers, findUsers, isInstalled, PLUGIN, type User } from './find-users.ts';
import { uncommittedFiles } from './git.ts';
import { findProject, LOCK_FILES, type Project } from './project.ts';
import { Shell } from './shell.ts';
import { forgetInstalled, forgetLocked } from './stale-copies.ts';

export interface MigrateOptions {
  dryRun?: boolean;
  build?: string;
  out?: string;
  spec?: string;
  force?: boolean;
}

const relative = (file: string) => path.relative('.', file) || '.';
const listed = (files: string[]) => some(files.map(relative), 6);

function usersToMigrate(project: Project): User[] {
  if (!isInstalled(project)) throw new Refusal(`Nothing is installed yet. Run "${project.manager} install" first.`);
  const users = findUsers(project);
  if (users.length === 0) throw new Refusal(`Nothing that is installed in ${project.root} depends on ${PLUGIN}.`);
  console.log(`Users of ${PLUGIN}, installed by ${project.manager} ${project.major}:\n${describeUsers(users)}`);
  const outdated = users.filter(({ loads }) => loads.name === PLUGIN && Number.parseInt(loads.version, 10) < 5);
  if (outdated.length > 0) {
    throw new Refusal(`htmlweave replaces version 5 of ${PLUGIN}. Upgrade these first:\n${describeUsers(outdated)}`);
  }
  return users;
}

/** An install that passes proves nothing: a bundled copy, or an override that the package manager passes over, stays. */
function verify(project: Project, alias: Alias, before: User[]): void {
  const users = findUsers(project);
  const oldNames = [PLUGIN, ...before.map(({ loads }) => loads.name).filter((name) => name !== STAND_IN)];
  const left = users.filter(({ loads }) => (alias.name ? loads.name !== alias.name : oldNames.includes(loads.name)));
  if (left.length > 0) {
    throw new Refusal(
      `The alias did not take effect everywhere. Look for a package that bundles or locks its own copy.\n${describeUsers(left)}`,
    );
  }
  const lost = before.map(({ name }) => name).filter((name) => !users.some((user) => user.name === name));
  const advice =
    project.manager === 'npm' && project.workspaces.length > 1
      ? ' npm does not apply a new override to what it has locked for a workspace. Write the alias yourself, delete package-lock.json and node_modules, and install.'
      : '';
  if (lost.length > 0) throw new Refusal(`After the install, ${PLUGIN} is missing for ${some(lost)}.${advice}`);
  console.log(`The alias holds for every user:\n${describeUsers(users)}`);
}

async function undo(project: Project, shell: Shell, backup: Backup, hasInstalled: boolean): Promise<void> {
  const changed = backup.changed();
  backup.restore();
  console.error(
    changed.length > 0 ? `Put back as before: ${listed(changed)}.` : 'package.json and the lock file are unchanged.',
  );
  if (!hasInstalled) return;
  try {
    shell.resume();
    forgetInstalled(project);
    await shell.run('Installing the old packages again', project.install, project.root);
  } catch (error) {
    console.error(`${describeError(error)}\nRun "${project.manager} install" to put the old packages back.`);
  }
  backup.restore();
}

/** Resolves to whether the pages are the same. */
function showDifferences({ outputs }: Builds): boolean {
  const results = outputs.map(({ folder, copy }) => {
    const report = compareFolders(copy, folder, false);
    console.log(`\nComparing the pages in ${relative(folder)}:\n${formatReport(report)}`);
    if (!report.same) console.log(`To compare again: htmlweave diff ${copy} ${relative(folder)}`);
    return report.same;
  });
  return results.every(Boolean);
}

/** Resolves to the exit code. */
export async function migrate(options: MigrateOptions): Promise<number> {
  const alias = aliasFor(options.spec);
  const project = await findProject(process.cwd());
  const users = usersToMigrate(project);
  if (users.every(({ loads }) => loads.name === (alias.name ?? STAND_IN))) {
    console.log('The project is migrated already.');
    return 0;
  }
  const [command, out] = [buildCommand(project, options.build), outputFolder(project, options.out)];
  const edits = planEdits(project);
  const texts = applyEdits(edits, alias);
  const plan = `the alias "${alias.range}":\n${edits.map(({ file, keys }) => `  ${relative(file)}: ${keys.join(' > ')}`).join('\n')}`;
  if (options.dryRun) {
    console.log(`Would build with "${command}", and write ${plan}`);
    console.log(`Would then run "${project.install}", build again and compare. Nothing was changed.`);
    return 0;
  }
  const uncommitted = options.force ? [] : uncommittedFiles(project.root);
  if (uncommitted.length > 0) {
    throw new Refusal(
      `The git tree has uncommitted changes: ${some(uncommitted)}. Commit or stash them, or add --force.`,
    );
  }

  const backup = new Backup([
    ...project.workspaces.map((folder) => path.join(folder, 'package.json')),
    ...[...LOCK_FILES, 'pnpm-workspace.yaml', '.yarnrc.yml'].map((name) => path.join(project.root, name)),
  ]);
  const writeAlias = () => {
    for (const [file, text] of texts) writeFileSync(file, text);
  };
  const shell = new Shell();
  const builds = new Builds(project, shell, command, out);
  let [hasInstalled, keepsCopies] = [false, false];
  try {
    const usesPlugin = await builds.first();
    await shell.check();

    console.log(`Writing ${plan}`);
    hasInstalled = true;
    writeAlias();
    forgetLocked(project);
    forgetInstalled(project);
    await shell.run('Installing', project.install, project.root);
    // Yarn formats a package.json its own way as it installs.
    if (project.manager === 'yarn') writeAlias();
    verify(project, alias, users);

    await builds.second();
    const same = showDifferences(builds);
    await shell.check();
    keepsCopies = !same;
    if (!usesPlugin) {
      console.log(`\nWarning: "${command}" was not seen to load ${PLUGIN}, so the comparison may prove nothing.`);
    }
    const changed = listed(backup.changed());
    console.log(
      same
        ? `\nMigrated. Commit ${changed}.`
        : `\nThe alias is in place, but the pages differ. To keep it, commit ${changed}. To undo it, restore them and install.`,
    );
    return same ? 0 : 1;
  } catch (error) {
    console.error(describeError(error));
    await undo(project, shell, backup, hasInstalled);
    builds.undoSecond();
    return shell.signalCode ?? 2;
  } finally {
    builds.returnOldPages();
    if (!keepsCopies) rmSync(shell.scratch, { recursive: true, force: true });
    shell.close();
  }
}
