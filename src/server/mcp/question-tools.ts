import { z } from 'zod';
import { explain, listRules } from '../../questions/explain.ts';
import { impact } from '../../questions/impact.ts';
import type { TargetOptions } from '../../questions/target.ts';
import { why } from '../../questions/why.ts';
import { requireWithin } from '../../project/disk-paths.ts';
import { defineTool, type Host, pageOf, pagingInput } from './tool.ts';

function confinedTo({ location: { root, scope } }: Host): TargetOptions {
  return { toPath: (typed) => requireWithin(root, typed, scope?.base) };
}

export const whyTool = defineTool({
  name: 'why',
  title: 'Ask why code is used or unused',
  description:
    'Gives the shortest chain from an entry point to a file, export, member or package, and what made that an entry; or else why nothing reaches it. Also lists what refers to it. Call it before you delete anything.',
  input: {
    target: z.string().min(1).describe('src/cart.ts, src/cart.ts:total, src/cart.ts:Cart.total or a package name'),
    ...pagingInput,
  },
  run: (input, host) =>
    host.read((result) => {
      const answer = why(result, input.target, confinedTo(host));
      return { ...answer, references: pageOf(answer.references, input), findings: pageOf(answer.findings, input) };
    }),
});

export const impactTool = defineTool({
  name: 'impact',
  title: 'See what a change would affect',
  description:
    'Lists the files that depend on a file or export, the nearest first, with the entry points, workspaces and tests among them. Call it before you change a signature, and to pick the tests to run.',
  input: { target: z.string().min(1).describe('src/cart.ts or src/cart.ts:total'), ...pagingInput },
  run: (input, host) =>
    host.read(({ context }) => {
      const { target, dependents, entries, workspaces, tests } = impact(context, input.target, confinedTo(host));
      const lists = Object.entries({ dependents, entries, workspaces, tests });
      return { target, ...Object.fromEntries(lists.map(([key, items]) => [key, pageOf<unknown>(items, input)])) };
    }),
});

export const explainTool = defineTool({
  name: 'explain',
  title: 'Explain a rule',
  description:
    'Says what a rule reports, why it matters, what to do about it and what it cannot see. With no rule, lists them all.',
  input: { rule: z.string().optional().describe('Such as unused-export') },
  run: ({ rule }, host) =>
    host.read(({ context: { config } }) => (rule === undefined ? { rules: listRules(config) } : explain(config, rule))),
});
