export { RESERVED_MEMBERS, SYSTEM_CLASSES } from './classes';
export type { Need, SystemClass, SystemEvent, SystemFunction, SystemParameter, SystemProperty } from './declaration';
export { ENUMERATED_VALUES, ENUMERATIONS, type EnumeratedValue } from './enumerations';
export { SYSTEM_FUNCTIONS } from './functions';
export { HEADLESS_CLASSES, HEADLESS_FUNCTIONS } from './windows';
