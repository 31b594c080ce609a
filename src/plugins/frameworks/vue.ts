import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';

export const vue = definePlugin({
  name: 'vue',
  docs: 'https://vuejs.org/api/sfc-spec.html',
  enabledBy: ['vue'],
  usedMembers: [
    {
      decorator: 'Component',
      members: words(`data render beforeCreate created beforeMount mounted beforeUpdate updated activated deactivated
        beforeDestroy destroyed beforeUnmount unmounted errorCaptured serverPrefetch beforeRoute*`),
    },
  ],
  setup(context) {
    implyPreprocessors(context);
    if (context.files('**/*.vue').length === 0) return;
    context.implied('vue', 'runtime');
    context.implied(['@vue/compiler-sfc', 'vue-template-compiler']);
  },
});
