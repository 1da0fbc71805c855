export function countClicks(button: HTMLButtonElement): void {
  let clicks = 0;
  const show = (): void => {
    button.textContent = `Clicks: ${clicks}`;
  };
  button.addEventListener('click', () => {
    clicks++;
    show();
  });
  show();
}
