import { counted, shortened } from '../../findings/wording.ts';
import type { Dependent, ImpactAnswer } from '../../questions/impact.ts';
import type { Outline, OutlineItem } from './outline.ts';

const MAX_NAMES_LENGTH = 80;

function dependentItem({ path, depth, via, names, isLive }: Dependent): OutlineItem {
  const notes = [
    shortened(names.join(', '), MAX_NAMES_LENGTH),
    depth > 1 && `through ${via}`,
    !isLive && 'unused file',
  ];
  return { text: path, note: notes.filter(Boolean).join('; ') };
}

export function impactOutline({ target, dependents, entries, workspaces, tests }: ImpactAnswer): Outline {
  const subject = target.name === undefined ? target.path : `${target.name} in ${target.path}`;
  const counts = `${counted(dependents.length, 'other file')}, ${counted(entries.length, 'entry point')} and ${counted(tests.length, 'test file')}`;
  return {
    headline: `A change to ${subject} affects ${counts}.`,
    sections: [
      {
        title: 'Direct dependents',
        style: 'list',
        items: dependents.filter(({ depth }) => depth === 1).map(dependentItem),
      },
      {
        title: 'Indirect dependents',
        style: 'list',
        items: dependents.filter(({ depth }) => depth > 1).map(dependentItem),
      },
      {
        title: 'Entry points',
        style: 'list',
        items: entries.map(({ path, reason }) => ({ text: path, note: reason })),
      },
      {
        title: 'Workspaces',
        style: 'list',
        items: workspaces.map(({ path, name, files }) => ({
          text: name ?? path,
          note: `${counted(files, 'file')} in ${path}`,
        })),
      },
      { title: 'Tests', style: 'list', items: tests.map((text) => ({ text })) },
    ],
    next: tests.length > 0 ? 'Run these tests after the change.' : 'No test reaches it, so check a change another way.',
  };
}
