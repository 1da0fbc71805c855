export function total(products) {
  return products.reduce((sum, { cents }) => sum + cents, 0);
}
