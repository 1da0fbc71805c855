import { defineConfig } from '@htmlweave/core';
import { check } from '@htmlweave/core/plugins';

export default defineConfig({
  template: 'src/page.html',
  favicon: 'src/icon.svg',
  meta: { viewport: 'width=device-width, initial-scale=1' },
  plugins: [check()],
  pages: [
    { title: 'Shop', entry: './src/shop.js', templateParameters: { home: './' } },
    { title: 'Orders', filename: 'admin/index.html', entry: './src/admin.js', templateParameters: { home: '../' } },
  ],
});
