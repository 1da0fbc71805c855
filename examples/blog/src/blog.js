import './blog.css';

const article = document.querySelector('article:not(.teaser)');
if (article) {
  const minutes = Math.ceil(article.textContent.split(/\s+/).length / 200);
  article.querySelector('time').append(` · ${minutes} min read`);
}
