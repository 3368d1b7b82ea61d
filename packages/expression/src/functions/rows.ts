// Functions that ask about the row, the store or the screen.
import { ifChoice } from '../choice';
import { convert, expectType } from '../convert';
import { constant, derive, type Form, type Node, Reads, slotAt } from '../node';
import type { ExpressionType, Result } from '../types';
import { type Builtin, type Builtins, checkCount, scalar, unary } from './builtin';
import { PAGE_FUNCTIONS } from './pages';

function plain(type: ExpressionType, reads: number, evaluate: Node['evaluate'], form?: Form): Builtin {
  return (args, call) => {
    checkCount(args, 0, 0, call);
    return derive(type, [], evaluate, { reads, form });
  };
}

function rowState(question: 'isRowNew' | 'isRowModified' | 'isSelected'): Builtin {
  return plain('boolean', Reads.row | Reads.statuses, (context, index) => {
    const slot = slotAt(context, index);
    return slot >= 0 && (context[question]?.(slot) ?? false);
  });
}

/** What a function gives when there is no screen. */
function neutral(type: ExpressionType, value: Result, mostArguments = 0): Builtin {
  return (args, call) => {
    checkCount(args, 0, mostArguments, call);
    return constant(type, value);
  };
}

function lookUpDisplay(node: Node): Node {
  const { column } = node;
  const data = convert(node, 'string');
  if (column === undefined) return data;
  const evaluate: Node['evaluate'] = (context, index) => {
    const slot = slotAt(context, index);
    return (slot < 0 ? null : context.lookUpDisplay?.(column, slot)) ?? data.evaluate(context, index) ?? '';
  };
  return derive('string', [node], evaluate, { reads: Reads.display });
}

function profileEntry(text: string | undefined, section: string, key: string): string | undefined {
  let inSection = false;
  for (const line of text?.split('\n').map((raw) => raw.trim()) ?? []) {
    const equals = line.indexOf('=');
    if (line.startsWith('[')) inSection = line.toLowerCase().startsWith(`[${section.toLowerCase()}]`);
    else if (inSection && equals > 0 && line.slice(0, equals).trim().toLowerCase() === key.toLowerCase()) {
      return line.slice(equals + 1).trim();
    }
  }
  return undefined;
}

/** Describe can evaluate any expression in its turn. */
const STATE = { reads: Reads.properties | Reads.clock };
const asItIs = scalar(['text'], 'string', (text) => text);

export const ROW_FUNCTIONS: Builtins = {
  if: (args, call) => {
    checkCount(args, 3, 3, call);
    return ifChoice(expectType(args[0] as Node, 'boolean', 'If', call), args.slice(1), call);
  },
  isnull: unary((node) => {
    const { column, evaluate } = node;
    const isNull: Node['evaluate'] = (context, index) => {
      if (column === undefined) return evaluate(context, index) === null;
      const slot = slotAt(context, index);
      return slot < 0 || context.table.vector(column).isNull(slot);
    };
    return derive('boolean', [node], isNull, {
      form: node.type === 'unknown' ? undefined : { kind: 'isNull', operand: node },
    });
  }),
  getrow: plain(
    'number',
    Reads.row | Reads.rowNumber,
    (context, index) => (index < 0 ? 0 : index + 1 + (context.rowOffset ?? 0)),
    { kind: 'rowNumber' },
  ),
  rowcount: plain('number', Reads.otherRows, (context) => (context.totals?.context ?? context).slots.length),
  currentrow: plain('number', Reads.row | Reads.cursor, (context, index) =>
    index >= 0 && context.slots.length === 0 ? null : (context.currentRow?.() ?? Math.min(1, context.slots.length)),
  ),
  isrownew: rowState('isRowNew'),
  isrowmodified: rowState('isRowModified'),
  isselected: rowState('isSelected'),
  gettext: plain('string', Reads.cursor, (context) => context.getText?.() ?? ''),
  describe: scalar(['string'], 'string', (properties, context) => context.describe?.(properties) ?? '!', STATE),
  lookupdisplay: unary(lookUpDisplay),
  profilestring: scalar(
    ['string', 'string', 'string', 'string'],
    'string',
    (file, section, key, otherwise, context) => profileEntry(context.readProfile?.(file), section, key) ?? otherwise,
    STATE,
  ),
  profileint: scalar(
    ['string', 'string', 'string', 'whole'],
    'number',
    (file, section, key, otherwise, context) => {
      const entry = profileEntry(context.readProfile?.(file), section, key);
      return entry === undefined ? otherwise : Number.parseInt(entry, 10) || 0;
    },
    STATE,
  ),
  ...PAGE_FUNCTIONS,
  isexpanded: neutral('boolean', true, 1),
  fontheight: neutral('number', 0, 1),
  getpaintdc: neutral('number', 0),
  getpaintrectx: neutral('number', 0),
  getpaintrecty: neutral('number', 0),
  getpaintrectwidth: neutral('number', 0),
  getpaintrectheight: neutral('number', 0),
  paint: neutral('string', '', 1),
  bitmap: asItIs,
  richtext: asItIs,
  richtextfile: asItIs,
};
