import { describe, expect, test } from 'vitest';
import { deadCodeOf, manifest } from '../support/dead-code.ts';

async function namesOf(rule: string, files: Record<string, string>) {
  const found = await deadCodeOf({ 'package.json': manifest({ dependencies: { vue: '3', pinia: '3' } }), ...files });
  return found.filter((line) => line.startsWith(rule)).map((line) => line.split('.').at(-1));
}

describe('unused-component-emit', () => {
  const unusedIn = (component: string, files = {}) =>
    namesOf('unused-component-emit', { 'src/index.ts': "import './A.vue';", 'src/A.vue': component, ...files });
  const setup = (code: string, template = '') =>
    `<script setup lang="ts">${code}</script><template>${template}</template>`;
  const DECLARED = "const emit = defineEmits(['save', 'close']);";

  test.each([
    setup(`${DECLARED} emit('save');`),
    setup('defineEmits({ saveAll: null, close: null });', `<a @click="$emit('save-all')" />`),
    setup('const send = defineEmits<{ save: []; close: [] }>();', `<a @click="send('save')" />`),
    setup("interface E { (e: 'save' | 'close'): void } const emit = defineEmits<E>(); emit('save');"),
    "<script>export default { emits: ['save', 'close'], mounted() { this.$emit('save', 1); } };</script>",
    "<script>export default defineComponent({ emits: ['save', 'close'], setup(_, { emit }) { emit('save'); } });</script>",
  ])('%s never emits close', async (component) => {
    expect(await unusedIn(component)).toEqual(['close']);
  });

  test.each([
    setup(`${DECLARED} useDialog(emit);`),
    setup(`${DECLARED} emit(ok ? 'save' : 'close');`),
    setup(`${DECLARED} emit('cl' + rest);`),
    setup(DECLARED, '<a @click="$emit(name)" />'),
    setup(`${DECLARED} useDialog(getCurrentInstance());`),
    setup("useDialog(defineEmits(['close']));"),
    setup("defineEmits(['update:open']); const open = useVModel(props, 'open');"),
    setup("const props = defineProps(['onClose']); defineEmits(['close']); props.onClose();"),
    "<script>export default { mixins: [dialog], emits: ['close'] };</script>",
    "<script>export default { emits: ['close'], setup(_, context) { useDialog(context); } };</script>",
    "<script>export default { emits: ['close'], mounted() { watchKeys(this); } };</script>",
  ])('%s may emit anything', async (component) => {
    expect(await unusedIn(component)).toEqual([]);
  });

  test('a child or a composable may emit for the component', async () => {
    const child = { 'src/B.vue': `<template><a @click="$parent.$emit('save')" /></template>` };
    expect(await unusedIn(setup(DECLARED), child)).toEqual(['close']);
    const helper =
      "import { getCurrentInstance } from 'vue'; export const use = (name) => getCurrentInstance().emit(name);";
    expect(
      await unusedIn(setup(`import { use } from './use'; ${DECLARED} use(name);`), { 'src/use.ts': helper }),
    ).toEqual([]);
  });
});

describe('unused-store-member', () => {
  const OPTIONS = `{ state: () => ({ items: [], note: '' }),
    getters: { total: (state) => state.items.length }, actions: { empty() {} } }`;
  const unusedWith = (use: string, definition = OPTIONS, files = {}) =>
    namesOf('unused-store-member', {
      'src/cart.ts': `import { defineStore } from 'pinia';
        export const useCart = defineStore('cart', ${definition});
        export function useCartOutside() { return useCart(pinia); }`,
      'src/stores.ts': "export { useCart as useBasket, useCartOutside } from './cart';",
      'src/index.ts': `import { useBasket, useCartOutside } from './stores'; ${use}`,
      ...files,
    });

  test.each([
    'console.log(useBasket().total);',
    'const cart = useBasket(); console.log(cart.total);',
    'const { total } = storeToRefs(useCartOutside()); console.log(total);',
    "console.log(mapState(useBasket, ['total']));",
  ])('%s reads one member', async (use) => {
    expect(await unusedWith(use)).toEqual(['empty', 'note']);
  });

  test.each([
    'console.log(useBasket());',
    'const cart = useCartOutside(); cart[location.hash]();',
    'const { total, ...rest } = useBasket(); console.log(total, rest);',
    'console.log({ ...storeToRefs(useBasket()) });',
    'console.log(mapStores(useBasket));',
    'export const cart = useBasket();',
    'export { useBasket };',
    "import * as stores from './stores'; console.log(stores.useBasket());",
  ])('%s may read any member', async (use) => {
    expect(await unusedWith(use)).toEqual([]);
  });

  test('state that is used whole is not judged', async () => {
    expect(await unusedWith('save(useBasket().$state, useBasket().total);')).toEqual(['empty']);
    expect(await unusedWith('useBasket().total;', OPTIONS.replace('{', '{ persist: true,'))).toEqual(['empty']);
    expect(
      await unusedWith('useBasket().total;', OPTIONS.replace('empty() {}', 'set(key) { this[key] = 1; }')),
    ).toEqual([]);
  });

  test('a setup store has to return the state that it uses', async () => {
    const setup = `() => { const items = ref([]), note = ref(''), total = computed(() => items.value.length);
      function empty() {} function $reset() {} return { items, note, total, empty, $reset }; }`;
    expect(await unusedWith('useBasket().total;', setup)).toEqual(['empty', 'note']);
  });

  test.each([
    ['{{ cart.total }}', ['empty', 'note']],
    ['{{ useCart().total }}', ['empty', 'note']],
    ['<B v-bind="cart" />', []],
    ['<B v-bind="useCart()" />', []],
  ])('a template with %s leaves %j', async (template, expected) => {
    const script = "<script setup>import { useCart } from './cart'; const cart = useCart();</script>";
    const files = { 'src/A.vue': `${script}<template>${template}</template>` };
    expect(await unusedWith("import './A.vue';", OPTIONS, files)).toEqual(expected);
  });
});
