export { default, type LoaderOptions, raw } from '@htmlweave/webpack/loader';
