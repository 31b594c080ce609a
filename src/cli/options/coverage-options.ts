import type { HealthOptions } from '../../health/options.ts';
import type { Location } from '../../project/locate.ts';
import { inputPath } from '../arguments/typed-paths.ts';
import type { Invocation } from '../command.ts';
import { countOption, textOption } from '../arguments/option.ts';

export const runtimeCoverageOptions = {
  runtimeCoverage: textOption(
    '--runtime-coverage, --production-coverage <path>',
    'V8 dumps or Istanbul JSON that show what ran',
  ),
  minInvocationsHot: countOption('--min-invocations-hot <count>', 'The calls from which a function is hot (100)'),
};

/** Undefined unless runtime coverage is given. */
export function runtimeCoverageOf(
  { options, io }: Invocation<typeof runtimeCoverageOptions>,
  location: Location,
): HealthOptions | undefined {
  const { runtimeCoverage, minInvocationsHot } = options;
  return runtimeCoverage === undefined
    ? undefined
    : { runtimeCoverage: inputPath(runtimeCoverage, location, io.cwd), minInvocationsHot };
}
