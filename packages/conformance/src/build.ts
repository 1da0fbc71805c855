import { rspack } from '@rspack/core';
import * as esbuild from 'esbuild';
import { rolldown } from 'rolldown';
import { rollup } from 'rollup';
import { createLogger, build as viteBuild } from 'vite';
import webpack from 'webpack';
import { type Bundler, configFor, type Spec } from './configs.ts';
import type { Project } from './project.ts';
import { type Messages, Site } from './site.ts';

/** Builds a project with the real bundler. A failed build gives a site with `errors`. */
export async function build(bundler: Bundler, project: Project, spec: Spec): Promise<Site> {
  const messages = await runBundler(bundler, configFor(bundler, project, spec));
  return new Site(bundler, project, messages);
}

export async function runBundler(bundler: Bundler, config): Promise<Messages> {
  const warnings: string[] = [];
  try {
    if (bundler === 'webpack' || bundler === 'rspack')
      return await runCompiler((bundler === 'webpack' ? webpack : rspack)(config));
    if (bundler === 'esbuild')
      return esbuildMessages(
        await esbuild.build(config).catch((failure) => (failure.errors ? failure : Promise.reject(failure))),
      );
    if (bundler === 'vite') {
      const note = (message: string) => void warnings.push(message);
      await viteBuild({ customLogger: { ...createLogger('silent'), warn: note, warnOnce: note }, ...config });
    } else {
      const bundle = await (bundler === 'rollup' ? rollup : rolldown)({
        onwarn: ({ message }) => void warnings.push(message),
        ...config,
      });
      for (const output of [config.output].flat()) await bundle.write(output);
      await bundle.close();
    }
    return { errors: [], warnings };
  } catch (error) {
    return { errors: [error.message], warnings };
  }
}

function runCompiler(compiler): Promise<Messages> {
  return new Promise((resolve, reject) => {
    compiler.run((error, stats) => {
      const messages = stats && messagesOf(stats);
      compiler.close(() => (error ? reject(error) : resolve(messages)));
    });
  });
}

export function messagesOf(stats): Messages {
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  // Rspack wraps long lines behind a gutter.
  const text = ({ message }) => message.replace(/\n {2}│ ?/g, '\n');
  return { errors: errors.map(text), warnings: warnings.map(text) };
}

/** As esbuild prints them: the plugin's name, the text, and the line that a location points to. */
export function esbuildMessages({ errors, warnings }): Messages {
  const text = ({ pluginName, text, location }) =>
    (pluginName ? `[${pluginName}] ` : '') + text + (location ? `\n> ${location.line} | ${location.lineText}` : '');
  return { errors: errors.map(text), warnings: warnings.map(text) };
}
