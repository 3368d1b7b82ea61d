import { GUARD, withLoopGuards } from '../src/loop-guards';

test.each([
  ['while (a) b();', 'while (G(), a) b();'],
  ['do { b(); } while (a);', 'do { b(); } while (G(), a);'],
  [
    'for (i = f(() => { a; }); i < 3; i++) for (;;) b();',
    'for (i = f(() => { a; });G(),  i < 3; i++) for (;G();) b();',
  ],
  ['for (const a of b) { c; }', 'for (const a of b) { c; }'],
  [
    'a.while(1); b = { for: "while (1)" }; /while (1)/; // for (;;)',
    'a.while(1); b = { for: "while (1)" }; /while (1)/; // for (;;)',
  ],
])('guards the loops of %s', (code, guarded) => {
  expect(withLoopGuards(code).replaceAll(GUARD, 'G')).toBe(guarded);
});
