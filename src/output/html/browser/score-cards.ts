import { scaleLinear } from 'd3-scale';
import type { HealthScore, MetricChange } from '../../../health/sections.ts';
import type { PageData } from '../page-data.ts';
import { card, element, formatted, note, shape } from './dom.ts';

const GRADE_TONES = { A: 'good', B: 'good', C: 'warn', D: 'error', F: 'error' };
const SHOWN_PENALTIES = 4;
const SHOWN_CHANGES = 2;
const PLOT = { width: 300, height: 64, margin: 6 };

/** `deadFilePercent` becomes `dead file percent`. */
function inWords(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

export function fact(label: string, value: string, tone = ''): HTMLElement {
  return element('div', 'fact', element('span', { title: label }, label), element('b', tone, value));
}

export function scoreCard({ score, grade, penalties }: HealthScore): HTMLElement {
  const circle = { cx: 50, cy: 50, r: 43, pathLength: 100 };
  const ring = shape(
    'svg',
    {
      class: `ring ${GRADE_TONES[grade]}`,
      viewBox: '0 0 100 100',
      role: 'img',
      'aria-label': `Score ${score} of 100, grade ${grade}`,
    },
    shape('circle', { ...circle, class: 'track' }),
    shape('circle', { ...circle, 'stroke-dasharray': `${score} 100`, transform: 'rotate(-90 50 50)' }),
    shape('text', { x: 50, y: 53, class: 'value' }, formatted(score)),
    shape('text', { x: 50, y: 69 }, `grade ${grade}`),
  );
  const largest = Object.entries(penalties)
    .flatMap(([name, points]) => (points ? [{ name, points }] : []))
    .sort((one, other) => other.points - one.points)
    .slice(0, SHOWN_PENALTIES)
    .map(({ name, points }) => fact(inWords(name), `−${formatted(points)}`));
  return card(
    'Health score',
    element('div', 'score', ring, element('div', 'grow', ...largest, largest.length === 0 && note('No penalties.'))),
  );
}

function changeFact({ metric, previous, current, direction }: MetricChange): HTMLElement {
  const tone = { improving: 'good', declining: 'error', stable: '' }[direction];
  // Two runs are compared by the penalties that both measured, so this may differ from the score in the ring.
  const label = metric === 'score' ? 'comparable score' : inWords(metric);
  return fact(label, `${formatted(previous)} → ${formatted(current)}`, tone);
}

export function trendCard({ scores, trend, suggested }: PageData, { score }: HealthScore): HTMLElement {
  if (!trend)
    return card(
      'Trend',
      note('No snapshot has been saved yet. Save one at each release, and the score is plotted here:'),
      element('code', 'command', suggested.saveSnapshot),
    );
  const points = [...scores, { date: 'now', score }];
  const values = points.map((point) => point.score);
  const x = scaleLinear([0, points.length - 1], [PLOT.margin, PLOT.width - PLOT.margin]);
  const y = scaleLinear([Math.min(...values) - 1, Math.max(...values) + 1], [PLOT.height - PLOT.margin, PLOT.margin]);
  const plot = shape(
    'svg',
    {
      class: 'trend',
      viewBox: `0 0 ${PLOT.width} ${PLOT.height}`,
      role: 'img',
      'aria-label': `Scores: ${values.join(', ')}`,
    },
    shape('polyline', { points: values.map((value, at) => `${x(at)},${y(value)}`).join(' ') }),
    ...points.map((point, at) =>
      shape('circle', { cx: x(at), cy: y(point.score), r: 3 }, shape('title', {}, `${point.date}: ${point.score}`)),
    ),
  );
  const changes = trend.changes.filter(({ metric, direction }) => metric === 'score' || direction !== 'stable');
  return card(`Trend since ${points[0].date}`, plot, ...changes.slice(0, SHOWN_CHANGES).map(changeFact));
}
