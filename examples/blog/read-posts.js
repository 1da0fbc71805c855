import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { marked } from 'marked';

/** The posts in a folder, newest first. Each is a file named like 2025-03-02-slug.md that starts with its title. */
export async function readPosts(folder) {
  const names = (await readdir(folder)).filter((name) => name.endsWith('.md'));
  const posts = await Promise.all(names.map((name) => readPost(path.join(folder, name))));
  return posts.sort((a, b) => b.date.localeCompare(a.date));
}

async function readPost(file) {
  const [, date, slug] = /^(\d{4}-\d\d-\d\d)-(.+)\.md$/.exec(path.basename(file)) ?? [];
  const [heading, ...body] = marked.lexer((await readFile(file, 'utf8')).trim());
  if (!slug || heading?.type !== 'heading') {
    throw new Error(`${file} must be named like 2025-03-02-slug.md, and start with "# Its title".`);
  }
  const summary = body.find(({ type }) => type === 'paragraph')?.text.replaceAll('\n', ' ') ?? '';
  return { slug, date, title: heading.text, summary, html: marked.parser(body) };
}
