import { scaleSqrt, type ScalePower } from 'd3-scale';
import { counted } from '../../../findings/wording.ts';
import type { MappedFile, PageData } from '../page-data.ts';
import { card, element, formatted, note, shape } from './dom.ts';
import { describeFile, MEASURES, shadeOf } from './measures.ts';
import type { Page, View } from './view.ts';
import { twoLines, virtualList } from './virtual-list.ts';

interface Spot {
  readonly file: MappedFile;
  readonly x: number;
  readonly y: number;
  /** From 0 to 4. */
  readonly shade: number;
  readonly label: string;
}

interface Plot {
  readonly title: string;
  readonly explanation: string;
  readonly axes: readonly [x: string, y: string];
  /** The hottest first. */
  readonly spots: readonly Spot[];
}

const BOX = { width: 860, height: 660, left: 60, right: 30, top: 24, bottom: 48 };
const PLOTTED = 500;
const SCORE_STEPS = [5, 15, 30, 50];

function nameOf({ path }: MappedFile): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function plotOf({ files, health: { hotspots, history } }: PageData): Plot {
  if (hotspots?.length && history) {
    const byPath = new Map(files.map((file) => [file.path, file]));
    const spots = hotspots.flatMap(({ path, commits, density, score }) => {
      const file = byPath.get(path);
      const shade = SCORE_STEPS.filter((least) => score >= least).length;
      return file ? [{ file, x: commits, y: density, shade, label: `score ${formatted(score)}` }] : [];
    });
    const explanation = `${counted(history.commits, 'commit')} from ${history.since} to ${history.until}. Files towards the upper right are complex and often changed. Size is lines of code.`;
    return {
      title: 'Change against complexity',
      explanation,
      axes: ['Commits', 'Cyclomatic complexity per line'],
      spots,
    };
  }
  const spots = files
    .filter(({ complexity }) => complexity)
    .map((file) => ({
      file,
      x: file.lines,
      y: file.complexity!,
      shade: shadeOf(file, MEASURES[0]),
      label: String(file.complexity),
    }))
    .sort((one, other) => other.y - one.y);
  const explanation =
    'This run saw no history of often changed files, so the size of a file stands in for how often it changes.';
  return {
    title: 'Size against complexity',
    explanation,
    axes: ['Lines', 'Cognitive complexity of the worst function'],
    spots,
  };
}

function gridOf({ axes }: Plot, x: ScalePower<number, number>, y: ScalePower<number, number>): SVGElement[] {
  const [[left, right], [bottom, top]] = [x.range(), y.range()];
  return [
    ...x
      .ticks(6)
      .flatMap((tick) => [
        shape('line', { x1: x(tick), x2: x(tick), y1: top, y2: bottom }),
        shape('text', { x: x(tick), y: bottom + 18 }, tick.toLocaleString('en-US')),
      ]),
    ...y
      .ticks(6)
      .flatMap((tick) => [
        shape('line', { x1: left, x2: right, y1: y(tick), y2: y(tick) }),
        shape('text', { x: left - 20, y: y(tick) + 4 }, String(tick)),
      ]),
    shape('text', { x: (left + right) / 2, y: BOX.height - 6 }, axes[0]),
    shape('text', { transform: `translate(12 ${(top + bottom) / 2}) rotate(-90)` }, axes[1]),
  ];
}

export function hotspotsView({ data, open }: Page): View {
  const plot = plotOf(data);
  const { spots } = plot;
  if (spots.length === 0) return { element: card('Hotspots', note('This run measured no complex function.')) };
  const extent = (valueOf: (spot: Spot) => number): number[] => {
    const values = spots.map(valueOf).sort((one, other) => one - other);
    return [values[0] * 0.8, values[values.length - 1] * 1.05];
  };
  const x = scaleSqrt(
    extent((spot) => spot.x),
    [BOX.left, BOX.width - BOX.right],
  );
  const y = scaleSqrt(
    extent((spot) => spot.y),
    [BOX.height - BOX.bottom, BOX.top],
  );
  const radius = scaleSqrt(
    extent(({ file }) => file.lines),
    [3, 15],
  );
  const placeOf = (spot: Spot): Record<string, number> => ({
    cx: x(spot.x),
    cy: y(spot.y),
    r: radius(spot.file.lines),
  });

  const marker = shape('g', { class: 'marker' });
  const list = virtualList<Spot>({
    label: 'Hotspots',
    rowHeight: 54,
    emptyText: '',
    row: ({ file, label }) => twoLines(nameOf(file), file.path, element('span', 'badge', label)),
    onChoose: ({ file }) => open('findings', { path: file.path }),
    onSelect(spot) {
      const place = placeOf(spot!);
      const anchor = { x: place.cx, y: place.cy - place.r - 6, class: place.cx > BOX.width * 0.8 ? 'end' : undefined };
      marker.replaceChildren(shape('circle', place), shape('text', anchor, nameOf(spot!.file)));
    },
  });
  const dots = spots.slice(0, PLOTTED).map((spot, at) => {
    const dot = shape(
      'circle',
      { ...placeOf(spot), class: `shade-${spot.shade}` },
      shape('title', {}, `${spot.file.path}: ${describeFile(spot.file)}`),
    );
    dot.addEventListener('pointerenter', () => list.select(at));
    dot.addEventListener('click', () => open('findings', { path: spot.file.path }));
    return dot;
  });
  list.setItems(spots);
  const picture = shape(
    'svg',
    { class: 'plot', viewBox: `0 0 ${BOX.width} ${BOX.height}`, role: 'img', 'aria-label': plot.title },
    ...gridOf(plot, x, y),
    ...dots.reverse(),
    marker,
  );
  const caption = note(plot.explanation + (spots.length > PLOTTED ? ` The first ${PLOTTED} are plotted.` : ''));
  return {
    element: element('div', 'filling', element('div', 'split aside', card(plot.title, caption, picture), list.element)),
  };
}
