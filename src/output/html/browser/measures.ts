import { counted } from '../../../findings/wording.ts';
import type { MappedFile } from '../page-data.ts';

/** Something that the treemap can be coloured by. */
export interface Measure {
  readonly key: 'dead' | 'duplicated' | 'complexity' | 'commits';
  readonly title: string;
  /** The least value of each shade above the neutral one, and the words for all five. */
  readonly steps: readonly number[];
  readonly legend: readonly string[];
  describe(value: number): string;
}

const percent = (share: number): string => `${Math.ceil(share * 100)}%`;

export const MEASURES: readonly Measure[] = [
  {
    key: 'complexity',
    title: 'Complexity',
    steps: [8, 16, 30, 60],
    legend: ['under 8', '8+', '16+', '30+', '60+ in the worst function'],
    describe: (value) => `cognitive complexity up to ${value}`,
  },
  {
    key: 'dead',
    title: 'Dead code',
    steps: [0.001, 0.15, 0.4, 1],
    legend: ['none', 'some', '15%+', '40%+ of declarations', 'unused file'],
    describe: (share) => (share === 1 ? 'unused file' : `${percent(share)} unused`),
  },
  {
    key: 'duplicated',
    title: 'Duplication',
    steps: [0.001, 0.15, 0.4, 0.75],
    legend: ['none', 'some', '15%+', '40%+', '75%+ of lines'],
    describe: (share) => `${percent(share)} duplicated`,
  },
  {
    key: 'commits',
    title: 'Churn',
    steps: [3, 6, 12, 25],
    legend: ['under 3', '3+', '6+', '12+', '25+ commits'],
    describe: (value) => (value > 0 ? counted(value, 'commit') : 'rarely changed'),
  },
];

export function shadeOf(file: MappedFile, { key, steps }: Measure): number {
  return steps.filter((least) => (file[key] ?? 0) >= least).length;
}

export function describeFile(file: MappedFile): string {
  const measured = MEASURES.flatMap(({ key, describe }) => (file[key] ? [describe(file[key])] : []));
  return [counted(file.lines, 'line'), ...measured].join(' · ');
}
