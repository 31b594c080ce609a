import { UserError } from '../../findings/diagnostic.ts';
import type { TargetKind } from '../../questions/target.ts';
import { type OptionValues, textOption } from '../arguments/option.ts';

export interface TypedTarget {
  readonly text: string;
  readonly kind?: TargetKind;
}

/** fallow's spellings of `why`. */
export const traceOptions = {
  trace: textOption('--trace <file:export>', 'As "coppice why", for an export'),
  traceFile: textOption('--trace-file <file>', 'As "coppice why", for a file'),
  traceDependency: textOption('--trace-dependency <package>', 'As "coppice why", for a package'),
};

export function tracedTarget({
  trace,
  traceFile,
  traceDependency,
}: OptionValues<typeof traceOptions>): TypedTarget | undefined {
  const given = [
    { text: trace, kind: 'export' as const },
    { text: traceFile, kind: 'file' as const },
    { text: traceDependency, kind: 'package' as const },
  ].flatMap(({ text, kind }) => (text === undefined ? [] : [{ text, kind }]));
  if (given.length > 1) throw new UserError('Give only one of --trace, --trace-file and --trace-dependency.');
  return given.at(0);
}
