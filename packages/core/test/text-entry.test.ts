import { employees } from './employees';

const DEPARTMENTS = [
  { display: 'Sales', data: '10' },
  { display: 'Support', data: '20' },
];

function entering(name, text, handlers = {}) {
  const ds = employees({
    columns: [
      'id long key',
      ['name char(5)', { control: { 'edit.nilisnull': true, 'edit.required': true } }],
      ['dept long', { values: DEPARTMENTS, control: { 'edit.codetable': true, 'edit.validatecode': true } }],
      [
        'sal decimal(2)',
        {
          validation: 'Real(GetText()) > 0',
          validationMessage: "'Not ' + GetText()",
          control: { format: '$#,##0.00' },
        },
      ],
    ],
  });
  const fired = [];
  for (const event of ['ItemChanged', 'ItemError']) {
    ds.on(event, (item) => {
      fired.push(event);
      return handlers[event]?.(ds, item);
    });
  }
  ds.SetColumn(name);
  ds.SetText(text);
  const result = ds.AcceptText();
  return { ds, fired, result, value: ds.Describe(`Evaluate('${name}',1)`) };
}

const returning = (action) => () => action;

test.each([
  ['a good value', 'sal', '7', {}, 1, ['ItemChanged'], '7.00'],
  ['the same value', 'sal', '100.0', {}, 1, [], '100.00'],
  ['a failed rule', 'sal', '-1', {}, -1, ['ItemError'], '100.00'],
  ['a failed rule that is accepted', 'sal', '-1', { ItemError: returning(2) }, 1, ['ItemError'], '-1.00'],
  ['a failed rule that is passed over', 'sal', '-1', { ItemError: returning(3) }, 1, ['ItemError'], '100.00'],
  ['text of another type, even if accepted', 'sal', 'x', { ItemError: returning(2) }, -1, ['ItemError'], '100.00'],
  ['a change that is rejected', 'sal', '7', { ItemChanged: returning(1) }, -1, ['ItemChanged', 'ItemError'], '100.00'],
  [
    'a change that the handler replaces',
    'sal',
    '7',
    { ItemChanged: (ds) => ds.SetItem(1, 'sal', 8) && 2 },
    1,
    ['ItemChanged'],
    '8.00',
  ],
  ['a display value', 'dept', 'Support', {}, 1, ['ItemChanged'], '20'],
  ['a value outside the code table', 'dept', '30', {}, -1, ['ItemError'], '10'],
  ['nothing for a required column', 'name', '', {}, -1, ['ItemError'], 'Ann'],
  ['text that is too long', 'name', 'Annette', {}, -1, ['ItemError'], 'Ann'],
])('%s', (_, name, text, handlers, result, fired, value) => {
  expect(entering(name, text, handlers)).toMatchObject({ result, fired, value });
});

test('rejected text stays pending, with its message, and holds the cursor', () => {
  const { ds } = entering('sal', '-1');
  expect(ds.lastError.message).toBe('Row 1, column sal: Not -1');
  expect([ds.GetText(), ds.SetRow(2), ds.GetRow(), ds.GetColumnName()]).toEqual(['-1', -1, 1, 'sal']);
});

test('SetItem runs no rule and fires no event', () => {
  const { ds, fired } = entering('sal', '100');
  expect([ds.SetItem(1, 'sal', -1), fired]).toEqual([1, []]);
});

test('code tables and formats give the displayed text', () => {
  const { ds } = entering('sal', '1234.5');
  expect([ds.Describe("Evaluate('LookUpDisplay(dept)',3)"), ds.LookUpDisplay(5, 'dept')]).toEqual(['Support', '30']);
  expect(ds.GetItemFormattedString(1, 'sal')).toBe('$1,234.50');
  expect([ds.SetValue('dept', 3, 'Legal\t30'), ds.GetValue('dept', 3), ds.GetValue('dept', 4)]).toEqual([
    1,
    'Legal\t30',
    '',
  ]);
  expect(ds.LookUpDisplay(5, 'dept')).toBe('Legal');
  expect([ds.ClearValues('dept'), ds.LookUpDisplay(1, 'dept')]).toEqual([1, '10']);
});
