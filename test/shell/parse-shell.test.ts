import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROOT, UNKNOWN } from '../../src/plugins/shell/expansion.ts';
import { parseShell } from '../../src/plugins/shell/parse-shell.ts';
import { fuzzing } from '../support/fuzz.ts';

function commandsOf(text: string): string[] {
  return parseShell(text, [['0', `${ROOT}/ci/run.sh`]])
    .steps.flatMap((step) => (typeof step === 'string' || step.words.length === 0 ? [] : [step.words.join('|')]))
    .map((line) => line.replaceAll(UNKNOWN, '?').replaceAll(ROOT, '~'));
}

test.each([
  ['a 1 && b || c; d | e & f', ['a|1', 'b', 'c', 'd', 'e', 'f']],
  [String.raw`a "b \"c\"" 'd $e' f\ g ""`, ['a|b "c"|d $e|f g|']],
  ['a b#c # d\n# e\nf \\\r\n  g', ['a|b#c', 'f|g']],
  ['a > out 2>&1 < in &> all b', ['a|b']],
  ['cat <<-"END" | a\nb\n\tEND\nc', ['cat', 'a', 'c']],
  ['a "$(b "c d")" `e` <(f)', ['b|c d', 'e', 'f', 'a|?|?']],
  ['if ! a; then b; elif [[ $x < 1 && y ]]; then c; else d; fi', ['a', 'b', 'c', 'd']],
  ['for f in a.js b.js; do node $f; done; while c; do d; done', ['node|{a.js,b.js}', 'c', 'd']],
  ['for ((i=0; i<3; i++)); do a $((i + 1)); done', ['a|?']],
  ['case $1 in\n x|y) a;;\n # note\n (*) b ;;\nesac\nc', ['a', 'b', 'c']],
  ['f() { a; }\nfunction g { b; }', ['a', 'b']],
  ['export D=src; L=(x y); A=1 node $D/a.js ${E:-b.js} $A', ['node|src/a.js|b.js|?']],
  ["a ${{ x && 'y' }} ${{ github.workspace }}/b", ['a|?|~/b']],
  ['D="$(cd "$(dirname "$0")" && pwd)"; node $D/a.js', ['dirname|~/ci/run.sh', 'cd|~/ci', 'pwd', 'node|~/ci/a.js']],
  ['if [[ $(a 1) = "]]" && -n `b` ]]; then c; fi', ['a|1', 'b', 'c']],
  ['a ${X:-$(b)} $(( $(c) + 1 ))', ['b', 'c', 'a|?|?']],
  ['L=(a.js\n  b.js $(c)); node "${L[@]}"', ['c', 'node|a.js|b.js|?']],
  ['R="npx mocha"; $R "$R"', ['npx|mocha|npx mocha']],
  ['f() { node $1; }\nf a.js', ['node|?', 'f|a.js', 'node|a.js']],
  ['f() { for x; do node $x; done; }; f a b', ['node|?', 'f|a|b', 'node|{a,b}']],
  ['a "never closed', ['a|never closed']],
])('reads %j', (text, commands) => {
  expect(commandsOf(text)).toEqual(commands);
});

test('knows the functions that a script defines', () => {
  expect([...parseShell('f () { a; }\nfunction g() { b; }').functions]).toEqual(['f', 'g']);
});

test('deep nesting and doubling variables stay bounded', () => {
  expect(parseShell('$('.repeat(100_000)).steps.length).toBeLessThan(200);
  expect(commandsOf(`a=xx\n${'a=$a$a\n'.repeat(64)}b $a`).join().length).toBeLessThan(10_000);
});

test('any text parses, with every subshell closed', () => {
  const pieces = [
    ...'ab=$\\\'"`(){}<>|&;#\n ',
    '$(',
    '${',
    '${{',
    '<<',
    ';;',
    'case ',
    'for ',
    'function ',
    '[[ ',
    'export ',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' }), (parts) => {
      const { steps } = parseShell(parts.join(''));
      return steps.filter((step) => step === 'enter').length === steps.filter((step) => step === 'leave').length;
    }),
    fuzzing(7, 5000),
  );
});
