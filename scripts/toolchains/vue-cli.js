const entry = (text) => `import { createApp } from 'vue';
import App from './App.vue';
createApp(App, { text: '${text}' }).mount('#app');`;

export function vueCli(project) {
  project.create(
    {
      scripts: { build: 'vue-cli-service build' },
      browserslist: ['last 1 chrome version'],
      dependencies: { vue: '3', '@vue/cli-service': '5', '@vue/cli-plugin-pwa': '5' },
    },
    {
      'vue.config.js': `module.exports = {
  pwa: { name: 'Seeds', themeColor: '#336633' },
  pages: { index: { entry: 'src/shop.js', title: 'Shop' }, admin: { entry: 'src/admin.js', title: 'Admin' } },
};`,
      'public/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'public/index.html': `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <link rel="icon" href="<%= BASE_URL %>icon.svg">
    <title><%= htmlWebpackPlugin.options.title %></title>
  </head>
  <body><div id="app"></div></body>
</html>`,
      'src/App.vue':
        "<template><h1>{{ text }}</h1></template><script>export default { props: ['text'] };</script><style>h1 { color: green }</style>",
      'src/shop.js': entry('Shop'),
      'src/admin.js': entry('Admin'),
    },
  );
  project.migrate('dist');
  const shared = [/rel="manifest"/, /#336633/, /chunk-vendors/];
  const expected = { 'index.html': [/<title>Shop</, ...shared], 'admin.html': [/<title>Admin</, ...shared] };
  const title = `Vue CLI ${project.versionOf('@vue/cli-service')}, with its PWA plugin and \`pages\``;
  return [{ title, ...project.compare('before', 'dist', expected) }];
}
