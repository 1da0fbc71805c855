import { NAMES } from './scenarios.js';

const ROW = 24;
const LEFT = 320;
const BAR = 390;

/** A bar for each contender: its time as a multiple of its bundler's floor. */
export function drawChart(results) {
  const bars = results.filter(({ name }) => name !== 'floor' && !name.includes('instance'));
  const scale = BAR / Math.max(...bars.map(({ multiple }) => multiple));
  let y = 34;
  const shapes = bars.map((bar, index) => {
    const first = bar.bundler !== bars[index - 1]?.bundler;
    y += first ? ROW + 12 : ROW;
    const width = bar.multiple * scale;
    return [
      first ? `<text x="20" y="${y}" font-weight="bold">${NAMES[bar.bundler]}</text>` : '',
      `<text x="${LEFT - 10}" y="${y}" text-anchor="end">${bar.name.replace(', full', ', features on')}</text>`,
      `<rect x="${LEFT}" y="${y - 14}" width="${width.toFixed(1)}" height="18" fill="${bar.name.startsWith('htmlweave') ? '#0b6e4f' : '#a9b1ba'}"/>`,
      `<text x="${(LEFT + width + 6).toFixed(1)}" y="${y}">${bar.multiple.toFixed(2)}×</text>`,
    ].join('');
  });
  const floor = (LEFT + scale).toFixed(1);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 780 ${y + 44}" font-family="sans-serif" font-size="14" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
<text x="20" y="30" font-size="16" font-weight="bold">1,000 pages: time of the whole build, as a multiple of the floor (lower is better)</text>
${shapes.join('\n')}
<path d="M${floor} 48V${y + 12}" stroke="#1f2328" stroke-dasharray="3 3"/>
<text x="${floor}" y="${y + 28}" text-anchor="middle">floor</text>
</svg>
`;
}
