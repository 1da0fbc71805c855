#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { describeError } from './refusal.ts';

const program = new Command('htmlweave').exitOverride().showHelpAfterError('Add --help for the usage.');

program
  .command('diff')
  .description('compare two output folders as a browser would see their pages')
  .argument('<A>', 'the folder from before')
  .argument('<B>', 'the folder from after')
  .option('--exact', 'compare the bytes of every file')
  .option('--json', 'print every difference as JSON')
  .addHelpText('after', '\nExits with 0 if they are the same, 1 if they differ, and 2 on trouble.')
  .action(async (before: string, after: string, { exact, json }) => {
    const { compareFolders } = await import('./diff/compare-folders.ts');
    const { formatReport } = await import('./diff/format-report.ts');
    const report = compareFolders(before, after, Boolean(exact));
    console.log(json ? JSON.stringify(report, null, 2) : formatReport(report));
    process.exitCode = report.same ? 0 : 1;
  });

program
  .command('migrate')
  .description('replace html-webpack-plugin in this project, and compare the pages from before and after')
  .option('--dry-run', 'show who uses the plugin and what would change, and change nothing')
  .option('--build <command>', 'the command that builds (default: the "build" script)')
  .option('--out <folder>', 'the folder that the build writes (default: wherever it writes pages)')
  .option('--spec <package or tarball>', 'what to install in its place (default: @htmlweave/html-webpack-plugin@^5)')
  .option('--force', 'run although the git tree has uncommitted changes')
  .addHelpText('after', '\nExits with 0 if the pages are the same, 1 if they differ, and 2 on trouble.')
  .action(async (options) => {
    const { migrate } = await import('./migrate/migrate.ts');
    process.exitCode = await migrate(options);
  });

// A reader that leaves early, as `head` does, must not stop a migration halfway.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) console.error(describeError(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
