import {
  argumentName,
  type CallArgument,
  isOutput,
  mssqlTypeFor,
  type Parameter,
  plainText,
  rowVersionBytes,
} from '@pbds/sql';
import { type DataType, isNumberText } from '@pbds/values';
import { encodedType, NUMBER_ENCODERS, TIME_ENCODERS } from './exact-writing';
import { parseSqlType, type SqlType } from './sql-types';
import type { Session } from './tedious';

/** A parameter as tedious takes it. */
export interface WireParameter {
  readonly name: string;
  readonly type: object | undefined;
  readonly value: unknown;
  readonly length?: number;
  readonly output?: boolean;
}

type Typed = Omit<WireParameter, 'name'>;

const INTEGER_BITS = new Map([
  ['tinyint', 32],
  ['smallint', 32],
  ['int', 32],
  ['bigint', 64],
]);
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Two lengths for each type keep plans few. The column's own would cut a long value in place of refusing it. */
const lengthFor = (actual: number, most: number) => (actual > most ? Number.POSITIVE_INFINITY : most);

function asText(
  { connection, types, iconv }: Session,
  text: string | null,
  { name, size }: SqlType,
  output: boolean,
): Typed {
  const length = output ? size : (text?.length ?? 0);
  const codepage = connection.databaseCollation?.codepage;
  const isAscii = !/[\u0080-\uffff]/.test(text ?? '');
  const bytes = isAscii || !codepage ? undefined : iconv.encode(text as string, codepage);
  const fits = codepage !== undefined && (bytes === undefined || iconv.decode(bytes, codepage) === text);
  if (/^(char|varchar|text)$/.test(name) && fits) {
    return { type: types.VarChar, value: text, length: lengthFor(bytes?.length ?? length, 8000) };
  }
  return { type: types.NVarChar, value: text, length: lengthFor(length, 4000) };
}

function asNumber({ types }: Session, text: string | null, type: SqlType): Typed | undefined {
  if (text !== null && !isNumberText(text)) return undefined;
  const number = text === null ? null : Number(text);
  const bits = INTEGER_BITS.get(type.name);
  if (bits !== undefined) {
    if (text !== null && !(/^-?\d+$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text)))
      return undefined;
    return bits === 64 ? { type: types.BigInt, value: text } : { type: types.Int, value: number };
  }
  if (type.name === 'bit') return { type: types.Bit, value: number === null ? null : number !== 0 };
  if (type.name === 'float') return { type: types.Float, value: number };
  if (type.name === 'real') return { type: types.Real, value: number };
  const encoded = NUMBER_ENCODERS.get(type.name)?.(text, type);
  return encoded && { type: encodedType(encoded), value: text };
}

/** Undefined if the value is not one of this type. */
function asType(session: Session, parameter: Parameter, type: SqlType, output: boolean): Typed | undefined {
  const value = rowVersionBytes(parameter) ?? parameter.value;
  const isBinary = /binary$|^(image|udt)$/.test(type.name);
  if (ArrayBuffer.isView(value) || (isBinary && value === null)) {
    const bytes = value && Buffer.from(value.buffer, value.byteOffset, value.byteLength);
    return {
      type: session.types.VarBinary,
      value: bytes,
      length: lengthFor(output ? type.size : (bytes?.length ?? 0), 8000),
    };
  }
  const text = value === null ? null : plainText(value);
  if (/char$|text$|^xml$/.test(type.name)) return asText(session, text, type, output);
  if (type.name === 'uniqueidentifier') {
    return text === null || GUID.test(text) ? { type: session.types.UniqueIdentifier, value: text } : undefined;
  }
  const encoded = TIME_ENCODERS.get(type.name)?.(text, type);
  return encoded ? { type: encodedType(encoded), value: text } : asNumber(session, text, type);
}

/** Room for whatever a procedure may put in an argument of this type. */
export function widestType({ kind, scale, name }: DataType): string {
  if (name === 'timestamp') return 'varbinary(8)';
  const types = { string: 'nvarchar(max)', integer: 'bigint', double: 'float', blob: 'varbinary(max)', date: 'date' };
  return { ...types, decimal: `decimal(38,${scale ?? 10})`, time: 'time(7)', datetime: 'datetime2(7)' }[kind];
}

const XML_ENCODING = /^(\s*<\?xml\s[^>]*?)\s+encoding\s*=\s*(?:"[^"]*"|'[^']*')/;

/**
 * Text goes as varchar wherever the database's code page holds it, since nvarchar would make the server convert a
 * varchar column and pass over its index. XML that names an encoding would be read in that, so it stays Unicode.
 */
function ownType(parameter: Parameter): SqlType {
  const declared = mssqlTypeFor([parameter]);
  const isXml = typeof parameter.value === 'string' && XML_ENCODING.test(parameter.value);
  return parseSqlType(isXml ? declared : declared.replace(/^nvarchar/, 'varchar'));
}

/** The parameter in its column's own type if that is known and holds the value; otherwise in the value's own. */
export function inputParameter(session: Session, name: string, given: Parameter, column?: SqlType): WireParameter {
  // The server refuses Unicode text that claims another encoding, and stores no declaration in any case.
  const isXml = column?.name === 'xml' && typeof given.value === 'string';
  const parameter = isXml ? { ...given, value: String(given.value).replace(XML_ENCODING, '$1') } : given;
  const typed =
    (column && asType(session, parameter, column, false)) ??
    asType(session, parameter, ownType(parameter), false) ??
    asType(session, parameter, parseSqlType('nvarchar'), false);
  return { name, ...(typed as Typed) };
}

const isUnicode = ({ value }: Parameter) => typeof value === 'string' && /[\u0080-\uffff]/.test(value);

export function callParameter(session: Session, argument: CallArgument): WireParameter {
  const name = argumentName(argument);
  const widest = parseSqlType(argument.type ? widestType(argument.type) : 'nvarchar(max)');
  // The server converts an argument to the type that the procedure declares, so a time is sent with every digit.
  if (!isOutput(argument))
    return inputParameter(
      session,
      name,
      argument,
      widest.name === 'datetime2' || isUnicode(argument) ? widest : undefined,
    );
  return {
    ...(asType(session, argument, widest, true) ?? inputParameter(session, name, argument)),
    name,
    output: true,
  };
}
