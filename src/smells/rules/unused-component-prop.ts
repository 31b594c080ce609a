import { local } from '../detector.ts';
import { smell } from '../smell.ts';

export const unusedComponentProp = smell({
  id: 'unused-component-prop',
  title: 'Unused component props',
  summary: 'A React or Vue component declares a prop and never reads it.',
  why: 'Callers compute and pass a value that has no effect.',
  remedy: 'Remove the prop, here and where it is passed.',
  blindSpots: [
    'A component that hands on its props whole is not judged.',
    'A props type is read only when its file declares it for this component alone.',
  ],
  example: `function Badge({ label }: { label: string; color: string }) {
  return <b>{label}</b>;
}`,
  loadDetector: async () => local((await import('../local/component-props.ts')).findUnusedProps),
});
