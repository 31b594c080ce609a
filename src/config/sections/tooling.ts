import { about, count, object, oneOf, optional, text } from '../shape.ts';
import { names } from './patterns.ts';

export const resolve = about(
  'Module resolution.',
  object({ conditions: about('Conditions of `exports` and `imports` to try first.', names) }),
);

export const fix = about(
  'How `coppice fix` edits.',
  object({
    catalog: object({
      deletePrecedingComments: about('Remove the comment above a catalog entry.', oneOf('auto', 'always', 'never')),
    }),
  }),
);

export const cache = about(
  'The cache of parsed files and of the last run.',
  object({
    dir: about('Where it is kept, relative to the root.', optional(text())),
    maxSizeMb: about('Its greatest size.', count(256, 1)),
  }),
);
