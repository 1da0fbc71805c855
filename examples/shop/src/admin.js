import { products, show } from './catalogue.js';

show('p', `${products.length} products, no open orders`);
