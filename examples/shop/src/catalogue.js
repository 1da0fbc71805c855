import './site.css';

export const products = [
  { name: 'Wool scarf', cents: 3200 },
  { name: 'Linen towel', cents: 1450 },
];

export function price(cents) {
  return `$${(cents / 100).toFixed(2)}`;
}

export function show(tagName, text) {
  const element = document.createElement(tagName);
  element.textContent = text;
  return document.querySelector('#app').appendChild(element);
}
