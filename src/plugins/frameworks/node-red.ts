import { definePlugin } from '../plugin.ts';

export const nodeRed = definePlugin({
  name: 'node-red',
  docs: 'https://nodered.org/docs/creating-nodes/packaging',
  enabledByConfig: true,
  manifestKey: 'node-red',
  role: 'runtime',
  config(config, context) {
    const files = config.get('nodes', 'plugins').values().strings();
    // The editor's half of a node lies beside its runtime half.
    context.entry([...files, ...files.map((path) => path.replace(/\.\w+$/, '.html'))]);
  },
});
