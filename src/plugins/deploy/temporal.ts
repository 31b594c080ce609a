import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { sourceGlobs, sourcesMentioning } from '../workspace-context.ts';

const WORKER = '@temporalio/worker';
/** Of `Worker.create`, `Worker.runReplayHistory` and `bundleWorkflowCode`. Each module's exports are called by name. */
const MODULE_OPTIONS = [
  'workflowsPath',
  'interceptors.workflowModules',
  'workflowInterceptorModules',
  'payloadConverterPath',
  'failureConverterPath',
  'dataConverter.payloadConverterPath',
  'dataConverter.failureConverterPath',
  'preloadModules',
  'bundlerOptions.preloadModules',
];

export const temporal = definePlugin({
  name: 'temporal',
  docs: 'https://typescript.temporal.io/api/interfaces/worker.WorkerOptions',
  enabledBy: [WORKER],
  role: 'runtime',
  setup(context) {
    for (const source of sourcesMentioning(context, /@temporalio\/worker/)) {
      for (const call of source.callsIn(source.file, WORKER)) {
        const options = call.argument(0);
        const paths = options.get(...MODULE_OPTIONS).strings();
        source.module(paths);
        source.entry(paths.flatMap(sourceGlobs));
        // The path is often put together from the extension of the running file.
        if (options.get('workflowsPath').hasUnknown()) source.entry(`**/workflows{,/index}.${SCRIPT}`);
      }
    }
  },
});
