/** html-webpack-plugin's `lib/hooks`. */
import type { Hooks } from '@htmlweave/core/adapter';
import { getCompilationHooks } from '../add-ons.ts';

export const getHtmlWebpackPluginHooks: (compilation: object) => Hooks = getCompilationHooks;
