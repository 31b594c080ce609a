import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readAngularTemplate } from '../../src/extract/embedded/angular.ts';
import { splitEmbedded } from '../../src/extract/embedded/split.ts';
import { fuzzing } from '../support/fuzz.ts';

const split = (extension: string, text: string) => splitEmbedded(`file.${extension}`, text)!;
const reads = (extension: string, text: string) => split(extension, text).reads.map((chain) => chain.join('.'));
const requests = (extension: string, text: string) => split(extension, text).requests.map((each) => each.specifier);
const script = (extension: string, text: string) => split(extension, text).script.replace(/\s+/g, ' ').trim();

test('a plain script is not split', () => {
  expect(splitEmbedded('a.svelte.ts', '')).toBeUndefined();
});

describe('names that markup reads', () => {
  const vue = (template: string) => `<template>${template}</template>`;
  test.each([
    [
      'vue',
      vue('<my-card v-glow:[side] :size @click="a.b(c)">d {{ e }}<!-- {{ f }} --></my-card>'),
      'MyCard myCard vGlow side size a.b c e',
    ],
    ['vue', vue('<p v-for="({ id }, i) in rows">{{ id + i + j }}</p><p>{{ i }}</p>'), 'rows j i'],
    [
      'vue',
      vue('<template #row="{ a: b }"><p>{{ b }}{{ a }}</template><p ref="box" :class="{ on: is }" />'),
      'a box is',
    ],
    ['vue', vue(`<p>{{ a < b ? '</b>' : c }}</p>`), 'a b c'],
    ['vue', '<template lang="pug">\nmy-card(:a="b")\n  // old-card\n  p {{ c }}</template>', 'MyCard myCard b c'],
    [
      'vue',
      `<script setup generic="T extends Row"></script><style>p { color: v-bind('ink.dark') }</style>`,
      'T extends Row ink.dark',
    ],
    [
      'svelte',
      '<ui.Card use:tip bind:value title="a {b ? "}" : c}" {...d}>e{#if f}{:else if g}{/if}</ui.Card>',
      'ui.Card tip value b c d f g',
    ],
    [
      'svelte',
      '<script>let a = $state($count)</script>{@render row(`${b}`)}{/}/.test(c)}<!-- $old -->',
      'row b c count',
    ],
    ['vue', vue('<component :is="as" v-for="a of b">{{ of + (c as D) }}</component>'), 'as b of c D'],
    ['svelte', '<input bind:value={a} class:on={b} bind:checked />', 'a b checked'],
    ['astro', "{a.map((b) => <Li>it's {c}<br></Li>)}{d < e}<Tail />", 'a.map b Li c d e Tail'],
    ['astro', '<pre is:raw>{a}</pre>{b && <><One /></>}<p class=`x ${c}` />', 'b One c'],
    ['mdx', '<Tip a={b}>`<Code />` \\{c}</Tip>\n\n- ```\n  <Fenced />\n  ```\n\n{/* <Old /> */}', 'Tip b'],
    ['html', '<button onclick="save()">{{ other }}</button>', 'save'],
    ['gjs', 'const A = <template><Card @x={{fmt b "c"}} />{{! d }}</template>;', 'Card fmt b'],
  ])('%s: %s', (extension, text, names) => {
    expect(reads(extension, text).sort()).toEqual(names.split(' ').sort());
  });

  test('an Angular template reads members in bindings and blocks, and none in text', () => {
    const names = readAngularTemplate(
      `@if (a(')'); as x) { <p [b]="c.d" *ngFor="let y of e" title="{{ f }}">word</p> } @let z = g; {h, plural, other {}}`,
    );
    expect(names).toEqual(expect.arrayContaining([...'abcdefgh']));
    expect(names).not.toContain('word');
  });
});

test.each([
  [
    'vue',
    '<template><img src="./a.png"><b :is="import(\'./b.vue\')" /></template><script src="./c.ts" /><style src="./d.css" />',
    './a.png ./b.vue ./c.ts ./d.css',
  ],
  [
    'html',
    '<script src="a.js?v=1"></script><!-- <img src="b.png"> --><img srcset="c.png 1x, d.png 2x"><a href="https://e.org/f.html">',
    'a.js c.png d.png',
  ],
  ['html', '<script type="importmap">{"imports": {"a": "./a.js", "b": "https://b.org/b.js"}}</script>', './a.js'],
  ['html', '<script type="module">import a from "./a.js"; a(<%= b %>)</script>', './a.js'],
  [
    'css',
    '@import url(a.css); a { b: url(//c.org/d.png), url("e.png#f"); content: "url(g.png)"; composes: h from "./i.css" }',
    'a.css e.png ./i.css',
  ],
  ['scss', '@use "sass:math"; @use "pkg:a"; // @use "b";\n@import "c", "d"; e { f: url(#{$g}/h.png) }', 'a c d'],
  ['less', '@import (reference) "a"; @plugin "./b.js";', 'a ./b.js'],
  ['styl', '@require a/b\n', 'a/b'],
  ['mdx', '---\nlayout: ../a.astro\n---\n![b](./b.png)', '../a.astro ./b.png'],
])('%s requests files: %s', (extension, text, specifiers) => {
  expect(requests(extension, text)).toEqual(specifiers.split(' '));
});

test.each([
  ['vue', '<script>a // b</script><script setup>(c)</script><docs><script>d</script></docs>', 'a // b ;(c)'],
  ['svelte', '<svelte:head><script>a</script></svelte:head><script>b</script>', 'b'],
  ['svelte', '<select><option><script>a</script></select>{#if b}<script>c</script>{/if}<script>d</script>', 'd'],
  ['astro', '---\n// ---\na\n---\n<script>b</script><script is:inline>c</script>', '// --- a ;b'],
  ['mdx', 'export const a = {\n\n  b: 1 }\n\nWe\nimport goods.\n\n```\nimport c\n```', 'export const a = { b: 1 }'],
  ['html', '<script type="application/ld+json">{}</script><SCRIPT>a</SCRIPT>', 'a'],
  ['gts', 'class A { <template>b</template> }', 'class A { ; }'],
])('%s keeps its scripts: %s', (extension, text, kept) => {
  expect(script(extension, text)).toBe(kept);
});

test('any text is split without an error, and offsets hold', () => {
  const pieces = [
    ...'<script> </script> <style> </style> <template> </template> <A </A> <> <!-- --> {{ }} ${ /* */ // --- ``` url('.split(
      ' ',
    ),
    ...'@import @if( @let v-for= :a= src= import( a.png é 😀'.split(' '),
    ...'<>{}()[]"\'`\\/=,; \n',
    '\n\nimport ',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));
  const extensions = fc.constantFrom('vue', 'svelte', 'astro', 'mdx', 'html', 'css', 'sass', 'gjs');
  fc.assert(
    fc.property(extensions, texts, (extension, text) => {
      const source = split(extension, text);
      const ranges = [
        ...source.comments,
        ...source.propRanges,
        ...source.requests.map(({ start, end }) => [start, end]),
      ];
      expect([0, text.length]).toContain(source.script.length);
      expect(source.script.split('').every((char, at) => char === text[at] || ' \n;0'.includes(char))).toBe(true);
      expect(ranges.filter(([start, end]) => start < 0 || start > end || end > text.length)).toEqual([]);
    }),
    fuzzing(3, 5000),
  );
});

test('deep nesting needs no call stack', () => {
  expect(reads('astro', `${'{a && <p>'.repeat(50_000)}<Last />`)).toContain('Last');
});
