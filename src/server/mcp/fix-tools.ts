import { z } from 'zod';
import { selectRules } from '../../analysis/select-rules.ts';
import { UserError } from '../../findings/diagnostic.ts';
import { shortened } from '../../findings/wording.ts';
import { unifiedDiff } from '../../fix/diff.ts';
import { fix } from '../../fix/fix.ts';
import { jsonFinding } from '../../output/formats/json.ts';
import { Viewpoint } from '../../project/viewpoint.ts';
import { confidenceInput, defineTool, filesInput, type Host, pageOf, pagingInput, scopeOf } from './tool.ts';

const MAX_DIFF_LENGTH = 6000;

const fixInput = {
  fingerprints: z
    .array(z.string())
    .min(1)
    .optional()
    .describe('Only the findings with these fingerprints, from `analyze`'),
  rules: z.array(z.string()).min(1).optional().describe('Only the findings of these rules'),
  files: filesInput,
  minConfidence: confidenceInput.default('safe').describe('Fix findings down to this confidence'),
  allowRemoveFiles: z.boolean().default(false).describe('Delete unused files too'),
  force: z.boolean().default(false).describe('Write even when coppice did not understand the project'),
  ...pagingInput,
};

function runFix(input: z.infer<z.ZodObject<typeof fixInput>>, host: Host, write: boolean): Promise<object> {
  return host.read(async (result) => {
    const { root, scope, config, cache, threads } = result.context.request;
    const { fingerprints, minConfidence, allowRemoveFiles, force } = input;
    const gone = fingerprints?.find((wanted) => !result.findings.some(({ fingerprint }) => fingerprint === wanted));
    if (gone !== undefined) throw new UserError(`No finding has the fingerprint "${gone}". Call analyze again.`);
    const { changes, fixed, skipped, withheld, saved, isWritten, refusal, install } = await fix({
      root,
      scope,
      config,
      cache,
      threads,
      minConfidence,
      allowRemoveFiles,
      write,
      force,
      ...scopeOf(result, input.files),
      rules: input.rules && selectRules({ analyses: [] }, { only: input.rules, skip: [] }, config, '"rules"').rules,
      accepts: fingerprints && (({ fingerprint }) => fingerprints.includes(fingerprint)),
    });
    const page = pageOf(changes, input);
    const items = page.items.map((change) => ({
      path: change.path,
      deleted: !change.after,
      diff: shortened(unifiedDiff([Viewpoint.ofBase(host.location).of(change)]), MAX_DIFF_LENGTH),
    }));
    return {
      written: isWritten,
      refusal,
      linesSaved: saved.lines,
      withheld: withheld.length,
      install,
      fixed: pageOf(fixed.map(jsonFinding), input),
      skipped: pageOf(skipped, input),
      changes: { ...page, items },
    };
  });
}

export const fixPreviewTool = defineTool({
  name: 'fix_preview',
  title: 'Preview the removal of dead code',
  description:
    'Shows as diffs what `fix` would change with the same arguments, and writes nothing. `withheld` counts what a lower confidence or allowRemoveFiles would add. `refusal` says why `fix` would fail without `force`.',
  input: fixInput,
  run: (input, host) => runFix(input, host, false),
});

export const fixTool = defineTool({
  name: 'fix',
  title: 'Remove dead code',
  description:
    'Deletes dead code from the files, with the imports and helpers that only it used. It applies every selected fix at once: paging only shortens the answer. Call `fix_preview` first. In the served folder, "coppice fix --undo" takes it back.',
  input: fixInput,
  writes: true,
  run: (input, host) => runFix(input, host, true),
});
