import { compileExpression } from '@pbds/expression';
import { fuzzRuns } from '@pbds/testing';
import fc from 'fast-check';
import { rowsOf } from './rows';

const textOf = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: 'max' }).map((all) => all.join(''));

function matched(expression, texts) {
  const { scope, context } = rowsOf(
    ['s char(99)'],
    texts.map((text) => [text]),
  );
  const compiled = compileExpression(expression, scope);
  return texts.map((_, at) => compiled.test(context, at));
}

test('LIKE and Match agree with regular expressions, text after text', () => {
  const texts = fc.array(textOf([...'aabä😀'], 12), { minLength: 20, maxLength: 20 });
  const agree = (like, match, all) => {
    const expression = new RegExp(`^${like.replaceAll('%', '.*').replaceAll('_', '.')}$`, 'u');
    expect(matched(`s like '${like}'`, all)).toEqual(all.map((text) => expression.test(text)));
    expect(matched(`match(s, '${match}')`, all)).toEqual(all.map((text) => new RegExp(match, 'u').test(text)));
  };
  const match = fc
    .tuple(fc.constantFrom('', '^'), textOf(['a', 'b*', 'ä?', '.', '[^a]+', '😀'], 4), fc.constantFrom('a', '.$'))
    .map((parts) => parts.join(''));
  fc.assert(fc.property(textOf([...'aä😀%%__'], 6), match, texts, agree), { seed: 5, numRuns: fuzzRuns(150) });
});

test('a pattern with more states than are remembered still matches', () => {
  const texts = Array.from({ length: 2000 }, (_, n) => (n * 7919).toString(2));
  expect(matched("s like '%1_________'", texts)).toEqual(texts.map((text) => text.at(-10) === '1'));
});
