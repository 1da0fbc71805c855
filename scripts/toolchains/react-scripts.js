export function reactScripts(project) {
  project.create(
    {
      homepage: '/shop',
      scripts: { build: 'react-scripts build' },
      browserslist: ['last 1 chrome version'],
      dependencies: { react: '18', 'react-dom': '18', 'react-scripts': '5' },
    },
    {
      '.env': 'REACT_APP_NAME=Seed shop\n',
      'public/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'public/index.html': `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <!-- Dropped in production. -->
    <link rel="icon" href="%PUBLIC_URL%/icon.svg" />
    <title>%REACT_APP_NAME%</title>
    <% if (process.env.NODE_ENV === 'production') { %><script>window.live = 1 + 1;</script><% } %>
  </head>
  <body><div id="root"></div></body>
</html>`,
      'src/index.css': 'h1 { color: green }',
      'src/index.js': `import { createRoot } from 'react-dom/client';
import './index.css';
createRoot(document.getElementById('root')).render(<h1>Seeds</h1>);`,
    },
  );
  project.migrate('build');
  const expected = { 'index.html': [/<title>Seed shop</, /\/shop\/icon\.svg/, /window\.live=2/, /static\/css\/main/] };
  const title = `Create React App, react-scripts ${project.versionOf('react-scripts')}`;
  return [{ title, ...project.compare('before', 'build', expected) }];
}
