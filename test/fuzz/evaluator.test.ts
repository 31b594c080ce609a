// Node is the reference: whatever a generated config exports when it runs, the evaluator names or admits not to know.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEvaluator } from '../../src/plugins/evaluate/evaluator.ts';
import type { Project } from '../../src/project/project.ts';
import { fuzzing } from '../support/fuzz.ts';

/** Fills each `$kind` of a form with a piece of that kind. */
function forms(tie: (kind: string) => fc.Arbitrary<unknown>, written: string[]): fc.Arbitrary<string> {
  return fc.oneof(
    ...written.map((form) =>
      fc
        .tuple(
          ...form.split(/(\$[a-z]+)/).map((part) => (/^\$[a-z]/.test(part) ? tie(part.slice(1)) : fc.constant(part))),
        )
        .map((parts) => parts.join('')),
    ),
  );
}

/** For each kind, its simplest forms and then the rest. */
const GRAMMAR: Record<string, [string[], string[]]> = {
  text: [
    ["'a'", "'b'", "'c/d'", "'e.ts'", 's', 't'],
    [
      '($test ? $text : $text)',
      '($text + $text)',
      '`${$text}/x`',
      '($list[0] ?? $text)',
      '($list[1] ?? $text)',
      '($list.at(-1) ?? $text)',
      '($object.p || $text)',
      '($list.find((v) => v !== $text) ?? $text)',
      '$list.join()',
      "$text.replace('a', 'z')",
      '((v = $text) => v)()',
      '(({ p = $text }) => p)($object)',
    ],
  ],
  list: [
    ['l', "['f', 'g']", '[]'],
    [
      '[$text, $text]',
      '[...$list, $text]',
      '($test ? $list : $list)',
      '[$test && $text, $text].filter(Boolean)',
      '$list.concat($list)',
      '$list.map((v) => v + $text)',
      '$list.flatMap((v) => [v, $text])',
      '$list.filter((v) => $test)',
      '$list.slice(1)',
      '[...$list].reverse()',
      '[...$list].sort()',
      '[...new Set($list)]',
      'Object.values($object)',
      'Object.keys($object)',
      "$text.split('/')",
      '(([, ...rest]) => rest)($list)',
    ],
  ],
  // The evaluator runs a loop over a reordered list in the written order, and a counting loop once.
  ordered: [['[$text, $text]'], ['[$test && $text, $text].filter(Boolean)', '($test ? $ordered : $ordered)']],
  object: [
    ['o', "({ p: 'h' })", '({})'],
    [
      '({ p: $text, q: $text })',
      '({ ...$object, ...$object })',
      '({ [$text]: $text })',
      '($test ? $object : $object)',
      'Object.assign({}, $object, $object)',
      'Object.fromEntries($list.map((v) => [v, $text]))',
    ],
  ],
  test: [
    ['process.env.A', 'process.env.B', 'true', 'false'],
    [
      '!$test',
      '($test && $test)',
      '($test || $test)',
      '($text === $text)',
      '$list.includes($text)',
      "('p' in $object)",
    ],
  ],
  statement: [
    ['s = $text;', 's += $text;', 'l = $list;', 'l.push($text);', 'l.unshift($text);', 'o.p = $text;', 'o = $object;'],
    [
      'if ($test) { $statement } else { $statement }',
      'if ($test) { $statement }',
      'for (const u of $ordered) { t = u; $statement }',
      'for (const u of $ordered) { t = u; if ($test) continue; $statement }',
      'for (const u of $ordered) { t = u; if ($test) break; $statement }',
      '$ordered.forEach((t) => { $statement });',
      '(() => { if ($test) return; $statement })();',
      '{ const kept = s; $statement s = kept; }',
      '{ const kept = { p: s }; $statement o = kept; }',
      "switch ($text) { case 'a': $statement break; default: $statement }",
      'try { $statement } catch { $statement }',
      '({ p: s = $text } = $object);',
      'Object.assign(o, $object);',
      'o.q ??= $text;',
      'delete o.p;',
      'l.shift();',
      'l[0] = $text;',
    ],
  ],
};

const pieces = fc.letrec((tie) =>
  Object.fromEntries(
    Object.entries(GRAMMAR).map(([kind, [simple, compound]]) => [
      kind,
      fc.oneof({ maxDepth: 3, depthIdentifier: 'piece' }, forms(tie, simple), forms(tie, compound)),
    ]),
  ),
);

const configs = fc
  .tuple(fc.array(pieces.statement, { maxLength: 4 }), fc.oneof(pieces.text, pieces.list))
  .map(([statements, result]) =>
    ["let s = 'i', t = 'j', l = ['k', 'm'], o = { p: 'n' };", ...statements, `module.exports = { x: ${result} };`].join(
      '\n',
    ),
  );

function evaluate(code: string) {
  const project = { readText: () => code } as unknown as Project;
  return createEvaluator(project, () => {})
    .read('tool.config.js', '')
    .get('x');
}

function run(code: string): string[] {
  const environments = [{}, { A: '1' }, { B: '1' }, { A: '1', B: '1' }];
  const program = `environments.flatMap((env) => { const module = {}, process = { env }; ${code}\nreturn module.exports.x; })`;
  return runInNewContext(program, { environments });
}

test('every string that a config can export is found, or something is unknown', () => {
  const counts = { all: 0, known: 0 };
  const property = fc.property(configs, (code) => {
    const value = evaluate(code);
    counts.all++;
    if (value.hasUnknown()) return;
    counts.known++;
    expect(value.strings()).toEqual(expect.arrayContaining([...run(code)]));
  });
  fc.assert(property, fuzzing(1, 1500));
  expect(counts.known / counts.all).toBeGreaterThan(0.8);
});
