import { defineConfig } from '@htmlweave/core';

export default defineConfig({
  template: 'src/page.html',
  favicon: 'src/icon.svg',
  meta: { viewport: 'width=device-width, initial-scale=1' },
  pages: [
    { title: 'Shop', entry: './src/shop.js', templateParameters: { home: './' } },
    { title: 'Orders', filename: 'admin/index.html', entry: './src/admin.js', templateParameters: { home: '../' } },
  ],
});
