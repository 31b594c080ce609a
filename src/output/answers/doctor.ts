import { counted } from '../../findings/wording.ts';
import type { DoctorAnswer } from '../../questions/doctor.ts';
import { located, type Outline, type OutlineSection } from './outline.ts';

export function doctorOutline({ seen, confidence, gaps }: DoctorAnswer): Outline {
  const unseen = gaps.reduce((sum, { level, sightings }) => sum + (level === 'warning' ? sightings.length : 0), 0);
  const overview = [
    `${counted(seen.files, 'file')} in ${counted(seen.workspaces, 'workspace')}, with ${counted(seen.entryPoints, 'entry point')}`,
    `Plugins: ${seen.plugins.join(', ') || 'none'}`,
    `Findings: ${confidence.safe} safe, ${confidence.likely} likely, ${confidence.review} to review`,
  ];
  return {
    headline:
      unseen > 0 ? `The analysis has ${counted(unseen, 'blind spot')}.` : 'The analysis has no known blind spot.',
    tone: unseen > 0 ? 'yellow' : 'green',
    sections: [
      { title: 'Seen', style: 'prose', items: overview.map((text) => ({ text })) },
      ...gaps.map(({ title, advice, sightings }): OutlineSection => ({
        title,
        style: 'list',
        advice,
        items: sightings.map((each) =>
          each.path ? { text: located(each), note: each.message } : { text: each.message },
        ),
      })),
    ],
    next: unseen > 0 ? 'A blind spot lowers the confidence of the findings that depend on it.' : undefined,
  };
}
