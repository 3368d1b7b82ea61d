import * as coders from '../functions/coders';
import { JSONGenerator } from '../json/generator';
import { JSONPackage } from '../json/package';
import { JSONParser } from '../json/parser';
import * as exceptions from '../objects/exceptions';
import {
  ClassDefinition,
  NonVisualObject,
  nameOfClass,
  type ObjectClass,
  PowerObject,
  Structure,
} from '../objects/power-object';
import * as systemObjects from '../objects/system-objects';
import { DynamicDescriptionArea, DynamicStagingArea } from '../sql/dynamic-areas';
import { Transaction } from '../sql/transaction';
import { DataStore } from '../stores/data-store';
import { DWObject } from '../stores/dw-object';
import { DataWindowChild } from '../stores/store-object';
import * as containers from '../windows/containers';
import * as controls from '../windows/controls';
import * as kinds from '../windows/kinds';
import * as listBoxes from '../windows/list-boxes';
import * as listView from '../windows/list-view';
import * as treeView from '../windows/tree-view';

const isClass = (value: unknown): value is ObjectClass =>
  typeof value === 'function' && Object.hasOwn(value, 'systemName');

const ALL: unknown[] = [
  ...[
    PowerObject,
    NonVisualObject,
    Structure,
    ClassDefinition,
    Transaction,
    DynamicDescriptionArea,
    DynamicStagingArea,
  ],
  ...[DataStore, DataWindowChild, DWObject, JSONGenerator, JSONPackage, JSONParser],
  ...Object.values({
    ...coders,
    ...exceptions,
    ...systemObjects,
    ...containers,
    ...controls,
    ...kinds,
    ...listBoxes,
    ...listView,
    ...treeView,
  }),
];

/** By lower-case name. */
export const SYSTEM_CLASSES: ReadonlyMap<string, ObjectClass> = new Map([
  ...ALL.filter(isClass).map((type) => [nameOfClass(type), type] as const),
  ['datawindow', DataStore],
]);
