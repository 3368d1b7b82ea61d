import { type AnyDataStore, findStore, sourceOf } from '@pbds/core';
import { objectSource, type RowSource, type TemplateOptions, templateWriter, textOf, writeAll } from '@pbds/export';
import { invalidArgument, type ModelEntry } from '@pbds/values';

export type TemplateSource = AnyDataStore | Iterable<object | ModelEntry<object>> | object;

function rowsOf(source: TemplateSource): RowSource {
  const store = findStore(source);
  if (store) {
    store.view.design.requireDefinition();
    return sourceOf(store);
  }
  if (typeof source !== 'object' || source === null || source instanceof Promise) {
    throw invalidArgument('The source of a template is a DataStore, model entries or plain objects');
  }
  return objectSource(Symbol.iterator in source ? [...(source as Iterable<unknown>)] : [source]);
}

/**
 * Fills a template with rows.
 * @param source - A DataStore, whose primary buffer is taken, or an array of model entries or plain objects.
 * @param template - The [template's](docs/export.md#templates) text.
 * @param options - `escape`, `strict` and `onNotice`.
 * @returns The text.
 * @example
 * exportTemplate(orders, '<all>@foreach{<id>@(id)</id>}</all>'); // => '<all><id>1</id><id>3</id><id>6</id></all>'
 */
export function exportTemplate(source: TemplateSource, template: string, options: TemplateOptions = {}): string {
  const rows = rowsOf(source);
  return textOf(writeAll(templateWriter(template, rows, { ...options, encoding: undefined }), [rows.rows]));
}
