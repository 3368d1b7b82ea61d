// sqlsa and sqlda, for the dynamic formats 2 to 4.
import { tokenize } from '@pbds/sql';
import type { Dec } from '../base/dec';
import { scriptError } from '../base/errors';
import { type Handle, NonVisualObject, valid } from '../objects/power-object';
import { arrayOf, toAny } from '../variables/convert';
import type { List } from '../variables/list';
import type { Text, Whole } from '../variables/nulls';
import { type Any, enumerated, type Type, type ValueOf } from '../variables/types';
import { LINK } from './link';
import { type Fetched, hostValue, naturalType } from './statement';
import type { Transaction } from './transaction';

export const STATE = Symbol('state');

const PARM_TYPE = enumerated('parmtype', 'TypeUnknown!');

const PARM_TYPES = new Map(
  'Boolean Byte Date DateTime Decimal Double Integer Long LongLong Real String Time UInt ULong'
    .split(' ')
    .map((name): [Type, string] => [name.toLowerCase() as Type, `Type${name}!`]),
);

const parmType = (type: Type) => PARM_TYPES.get(type === 'char' ? 'string' : type) ?? PARM_TYPE.initial;

export class DynamicDescriptionArea extends NonVisualObject {
  static override readonly systemName: string = 'DynamicDescriptionArea';
  NumInputs: number | null = 0;
  NumOutputs: number | null = 0;
  readonly InParmType: List<string | null> = arrayOf(PARM_TYPE);
  readonly OutParmType: List<string | null> = arrayOf(PARM_TYPE);

  /** @internal */
  readonly [STATE]: { inputs: Any[]; row: Fetched | undefined } = { inputs: [], row: undefined };

  SetDynamicParm(index: Whole, value: Any | null): Whole {
    if (index === null) return null;
    if (index < 1 || index > (this.NumInputs ?? 0)) return -1;
    this[STATE].inputs[index - 1] = toAny(value);
    this.InParmType.set(index, parmType(toAny(value).type));
    return 1;
  }

  GetDynamicString(index: Whole): Text {
    return output(this, index, 'string');
  }

  GetDynamicNumber(index: Whole): Whole {
    return output(this, index, 'double');
  }

  GetDynamicDecimal(index: Whole): Dec | null {
    return output(this, index, 'decimal');
  }

  GetDynamicDate(index: Whole): Text {
    return output(this, index, 'date');
  }

  GetDynamicTime(index: Whole): Text {
    return output(this, index, 'time');
  }

  GetDynamicDateTime(index: Whole): Text {
    return output(this, index, 'datetime');
  }
}

function output<T extends Type>(area: DynamicDescriptionArea, index: Whole, type: T): ValueOf<T> | null {
  if (index === null) return null;
  const { values = [], columns = [] } = area[STATE].row ?? {};
  if (index < 1 || index > values.length) throw scriptError('arrayBounds', `The fetched row has no column ${index}`);
  try {
    return hostValue(values[index - 1], type, columns[index - 1]?.type) as ValueOf<T>;
  } catch (error) {
    throw scriptError('wrongItemType', `Column ${index} of the fetched row is not of the type ${String(type)}`, error);
  }
}

/** Puts a row, or before the first fetch only its columns, in the area. */
export function describeRow(area: DynamicDescriptionArea, row: Fetched): void {
  area[STATE].row = row;
  area.NumOutputs = row.columns.length;
  area.OutParmType.assign(row.columns.map(({ type = '' }, at) => parmType(naturalType(row.values[at] ?? null, type))));
}

export class DynamicStagingArea extends NonVisualObject {
  static override readonly systemName: string = 'DynamicStagingArea';

  /** @internal */
  readonly [STATE]: { text?: string; transaction?: Transaction } = {};

  /** Only keeps the text. The database first sees it when it is run. */
  prepare(text: Text, transaction: Handle<Transaction>): void {
    Object.assign(this[STATE], { text: text ?? '', transaction: valid(transaction) });
    Object.assign(valid(transaction), { SQLCode: 0, SQLDBCode: 0, SQLErrText: '' });
  }

  async executeUsing(...values: unknown[]): Promise<void> {
    const { text, transaction } = preparedIn(this);
    await (values.length === 0 ? transaction.executeImmediate(text) : transaction.execute({ text, values }));
  }

  describe(handle: Handle<DynamicDescriptionArea>): void {
    const [area, { text, transaction }] = [valid(handle), preparedIn(this)];
    const dialect = transaction[LINK].database?.dialect;
    area.NumInputs = dialect ? tokenize(text, dialect).filter((token) => token.text === '?').length : 0;
    area[STATE].inputs = Array.from({ length: area.NumInputs }, () => toAny(null));
    area.InParmType.assign(area[STATE].inputs.map(() => PARM_TYPE.initial));
    describeRow(area, { values: [], columns: [] });
  }
}

export function preparedIn(area: Handle<DynamicStagingArea>): { text: string; transaction: Transaction } {
  const { text, transaction } = valid(area)[STATE];
  if (text === undefined) throw scriptError('notPrepared', 'Database command has not been successfully prepared');
  return { text, transaction: valid(transaction) };
}
