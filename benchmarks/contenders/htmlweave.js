/** htmlweave's configs. `title` is a config's name in the tables. */
import { load, timedAdapter } from '../own-time.js';
import { pageOptions } from './project.js';

export const CREATE_REACT_APP = {
  removeComments: true,
  collapseWhitespace: true,
  removeRedundantAttributes: true,
  useShortDoctype: true,
  removeEmptyAttributes: true,
  removeStyleLinkTypeAttributes: true,
  keepClosingSlash: true,
  minifyJS: true,
  minifyCSS: true,
  minifyURLs: true,
};

const SOURCES = { template: 'sources.ejs', sources: true };

async function builtIn(...names) {
  const plugins = await load('@htmlweave/core/plugins');
  // These two URLs are a server's.
  return names.map((name) => plugins[name](name === 'check' ? { ignore: /^\/(?:search)?$/ } : undefined));
}

/** `shows` is what every page of that config must have. */
export const FEATURES = {
  sources: {
    title: '`sources`, with a script and a logo',
    options: () => SOURCES,
    shows: [/<img[^>]* src="(?!\.\/src)/],
  },
  hashes: {
    title: '`integrity()` and `csp()`',
    options: async () => ({ plugins: await builtIn('integrity', 'csp') }),
    shows: [/ integrity="sha/, /Content-Security-Policy/],
  },
  cra: {
    title: "Create React App's `minify` object",
    options: () => ({ minify: CREATE_REACT_APP }),
    shows: [/body\{margin:0;/],
  },
  full: {
    title: '`sources`, `integrity()`, `csp()` and `check()`',
    options: async () => ({ ...SOURCES, plugins: await builtIn('integrity', 'csp', 'check') }),
    shows: [/<img[^>]* src="(?!\.\/src)/, / integrity="sha/, /Content-Security-Policy/],
  },
};

export function ours(bundler) {
  // Both defaults follow the bundler, and each must do the same work.
  const shared = { template: 'template.ejs', minify: true, sources: false };
  const contender = ({ options = () => ({}), shows } = {}) => ({
    minifies: true,
    shows,
    async add(config) {
      const html = await timedAdapter(bundler);
      const given = await options();
      // The template names the script.
      if (given.sources) withoutEntries(config);
      const pages = pageOptions().map(({ chunks, ...page }) => (given.sources ? page : { ...page, chunks }));
      config.plugins.push(html({ ...shared, ...given, pages }));
    },
  });
  return {
    htmlweave: contender(),
    ...Object.fromEntries(
      Object.entries(FEATURES).map(([name, feature]) => [`htmlweave, ${name}`, contender(feature)]),
    ),
    'htmlweave, one instance a page': {
      minifies: true,
      async add({ plugins }) {
        const html = await timedAdapter(bundler);
        plugins.push(...pageOptions(shared).map((options) => html(options)));
      },
    },
  };
}

function withoutEntries(config) {
  for (const name of ['entry', 'input', 'entryPoints']) delete config[name];
  delete config.build?.rollupOptions.input;
}
