import { defineConfig } from '@htmlweave/core';
import { check } from '@htmlweave/core/plugins';
import { readPosts } from './read-posts.js';

export default defineConfig({
  entry: './src/blog.js',
  meta: { viewport: 'width=device-width, initial-scale=1' },
  plugins: [check()],
  async pages({ watch }) {
    watch('posts');
    const posts = await readPosts(`${import.meta.dirname}/posts`);
    return [
      { title: 'Field Notes', template: 'src/index.eta', templateParameters: { home: './', posts } },
      ...posts.map((post) => ({
        title: post.title,
        filename: `${post.slug}/index.html`,
        template: 'src/post.eta',
        meta: { description: post.summary },
        templateParameters: { home: '../', post },
      })),
    ];
  },
});
