import { price, products, show } from './catalogue.js';

for (const { name, cents } of products) show('p', `${name}: ${price(cents)}`);

show('button', 'Check out').addEventListener('click', async () => {
  const { total } = await import('./checkout.js');
  show('p', `Total: ${price(total(products))}`);
});
