import { functions, properties, type SystemClass, systemClass } from './declaration';

const KINDS = [
  ['String', 'string'],
  ['Number', 'double'],
  ['Boolean', 'boolean'],
  ['Date', 'date'],
  ['Time', 'time'],
  ['DateTime', 'datetime'],
  ['Blob', 'blob'],
] as const;

/** `write` gets a kind, the type that it is read as, and the type that it is written from. */
const forEachKind = (write: (kind: string, read: string, written: string) => string) =>
  KINDS.map(([kind, type]) => write(kind, type, kind === 'Number' ? 'numeric' : type)).join('\n');

const LENIENT = properties('boolean ReturnsNullWhenError');
const LOAD = functions('string LoadFile(string file)', { async: true });
const WRITING = [
  ...functions('string GetJsonString(); blob GetJsonBlob(encoding encoding?)'),
  ...functions('integer SaveToFile(string file, encoding encoding?)', { async: true }),
];

const PACKAGE = functions(`
  ${forEachKind((kind, read) => `${read} GetValue${kind}(string key)`)}
  ${forEachKind((kind, _, written) => `long SetValue${kind}(string key, ${written} value)`)}
  string GetValue(string key); long SetValue(string key, string value, boolean isJson?)
  long SetValue(string key, powerobject store, boolean changedOnly?)
  long SetValueDateTime(string key, datetime value, boolean asTimestamp)
  long SetValueByDataWindow(string key, powerobject store, ...value)
  long GetValueToDataWindow(string key, powerobject store, boolean reset?, dwbuffer buffer?, ...long)
  long GetValueToDataWindow(string key, powerobject store, boolean reset, ref string error, dwbuffer buffer?, ...long)
  long GetValueToDataWindow(string key, powerobject store, ref string error, dwbuffer buffer?, ...long)
  long GetValueToDataWindow(string key, powerobject store, dwbuffer buffer, ...long)
  string LoadString(string json); long KeyCount(); string GetKey(long index); boolean ContainsKey(string key)
  jsonitemtype GetItemType(string key); integer Remove(string key)`);

const ITEM = 'long|string item, string key?';

const PARSER = functions(`
  ${forEachKind((kind, read) => `${read} GetItem${kind}(${ITEM})`)}
  decimal GetItemDecimal(${ITEM})
  long GetItemArray(${ITEM}); long GetItemObject(${ITEM}); jsonitemtype GetItemType(${ITEM})
  string GetItemArrayJSONString(${ITEM}); string GetItemObjectJSONString(${ITEM})
  string LoadString(string json); long GetRootItem(); long GetItemByPath(string path)
  long GetChildCount(long item); long GetChildItem(long item, long index); string GetChildKey(long item, long index)
  boolean ContainsKey(long|string item, string key); boolean ContainsPath(string path)`);

const adding = (kind: string, _: string, written: string) =>
  `long AddItem${kind}(long|string parent, ${written} value)
  long AddItem${kind}(long|string parent, string key, ${written} value)`;

const GENERATOR = functions(`
  ${forEachKind(adding)}
  long AddItemArray(long|string parent, string key?); long AddItemObject(long|string parent, string key?)
  long AddItemDateTime(long|string parent, datetime value, boolean asTimestamp)
  long AddItemDateTime(long|string parent, string key, datetime value, boolean asTimestamp)
  long AddItemNull(long|string parent, string key?)
  long CreateJsonArray(); long CreateJsonObject(); long ImportString(string json)
  long GetItemByPath(string path); string GetPathByItem(long item)`);

export const JSON_CLASSES: readonly SystemClass[] = [
  systemClass('JSONPackage', 'nonvisualobject', {
    properties: [...LENIENT, ...properties('boolean IgnoreCase')],
    functions: [...PACKAGE, ...LOAD, ...WRITING],
  }),
  systemClass('JSONParser', 'nonvisualobject', { properties: LENIENT, functions: [...PARSER, ...LOAD] }),
  systemClass('JSONGenerator', 'nonvisualobject', {
    functions: [...GENERATOR, ...WRITING, ...functions('long ImportFile(string file)', { async: true })],
  }),
];
