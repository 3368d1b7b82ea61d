import { DataStore } from '@pbds/core';
import { define } from '@pbds/testing';

export const petDefinition = (more = {}) =>
  define({
    name: 'd_pet',
    table: 'pets',
    columns: ['id long', 'kind char(9)', 'name char(20)', 'fee decimal(2)', 'seen datetime'],
    ...more,
  });

/** Three NotModified! rows. */
export function pets(more = {}, library = undefined) {
  const ds = new DataStore(petDefinition(more), library);
  ds.ImportString('1\tcat\t"Zoë ""Z"", <b>"\t12.5\t2024-03-05 07:08:09.13\n2\tcat\t\t0\n3\tdog\tRex\t-0.05');
  ds.ResetUpdate();
  return ds;
}
