/** Only its dev server's page comes from the plugin. Its build renders pages by itself. */
export async function docusaurus(project) {
  project.create(
    {
      scripts: { build: 'docusaurus build --no-minify' },
      browserslist: ['last 1 chrome version'],
      dependencies: {
        react: '18',
        'react-dom': '18',
        '@mdx-js/react': '3',
        '@docusaurus/core': '3',
        '@docusaurus/plugin-content-pages': '3',
      },
    },
    {
      'docusaurus.config.js': `module.exports = {
  title: 'Seeds',
  url: 'https://seeds.example',
  baseUrl: '/',
  headTags: [{ tagName: 'meta', attributes: { name: 'shop', content: 'seeds' } }],
  plugins: [['@docusaurus/plugin-content-pages', { include: ['*.js'], mdxPageComponent: '@theme/Layout' }]],
};`,
      'src/pages/index.js': 'export default function Home() { return <h1>Seeds</h1>; }',
    },
  );
  const serve = (folder) =>
    project.saveServed(folder, 'docusaurus', (port) => ['start', '--no-open', '--host', '127.0.0.1', '--port', port]);
  await serve('served-before');
  project.migrate('build');
  await serve('served');
  project.dropReloadScript('served');

  const title = `Docusaurus ${project.versionOf('@docusaurus/core')}`;
  const served = project.compare('served-before', 'served', { 'index.html': [/content="seeds"/, /main\.js/] });
  return [
    { title, ...project.compare('before', 'build', { 'index.html': [/<h1>Seeds</] }) },
    { title: `${title}, dev server`, pages: served.pages, result: `${served.result}, and the reload script` },
  ];
}
