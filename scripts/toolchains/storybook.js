export function storybook(project) {
  project.create(
    {
      type: 'module',
      scripts: { build: 'storybook build --quiet --disable-telemetry' },
      dependencies: { react: '18', 'react-dom': '18', storybook: '10', '@storybook/react-webpack5': '10' },
    },
    {
      '.storybook/main.js': `export default {
  framework: '@storybook/react-webpack5',
  stories: ['../src/*.stories.js'],
  core: { disableTelemetry: true },
  typescript: { reactDocgen: false },
};`,
      '.storybook/preview-head.html': '<meta name="shop" content="seeds">',
      'src/button.stories.js': `import { createElement } from 'react';
export default { title: 'Button' };
export const Plain = { render: () => createElement('button', null, 'Buy') };`,
    },
  );
  project.migrate('storybook-static');
  const expected = { 'iframe.html': [/content="seeds"/, /iframe\.bundle\.js/] };
  const title = `Storybook ${project.versionOf('storybook')}, with its webpack builder`;
  return [{ title, ...project.compare('before', 'storybook-static', expected) }];
}
