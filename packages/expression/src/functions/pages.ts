// Functions that ask about the page. Outside a report a page has no height, so only a group can start one.
import { firstAtLeast } from '../group-index';
import { derive, Reads } from '../node';
import type { Printing, RowContext } from '../types';
import { type Builtin, type Builtins, checkCount } from './builtin';

type Unprinted = (context: RowContext, index: number) => number;

/** A row's page from 1, and the first and last pages between the restarts around it. */
function pagesAt(context: RowContext, index: number): { page: number; first: number; last: number } {
  const [starts = [], restarts = []] = (context.pageLevels?.() ?? []).map((level) =>
    level > 0 && context.slots.length > 0 ? context.groups?.(level)?.starts : undefined,
  );
  const pageOf = (row: number) => Math.max(1, firstAtLeast(starts, row + 1));
  const next = firstAtLeast(restarts, index + 1);
  const [first = 0, end = context.slots.length] = [restarts[next - 1], restarts[next]];
  return { page: pageOf(index), first: pageOf(first), last: pageOf(end - 1) };
}

function ofPage(fact: Exclude<keyof Printing, 'rowsOf'>, unprinted: Unprinted): Builtin {
  return (args, call) => {
    checkCount(args, 0, 0, call);
    const evaluate: Unprinted = (context, index) => context.printing?.[fact]() ?? unprinted(context, index);
    return derive('number', [], evaluate, { reads: Reads.row | Reads.groups });
  };
}

export const PAGE_FUNCTIONS: Builtins = {
  page: ofPage('page', (context, index) => {
    const { page, first } = pagesAt(context, index);
    return page - first + 1;
  }),
  pageabs: ofPage('pageAbs', (context, index) => pagesAt(context, index).page),
  pagecount: ofPage('pageCount', (context, index) => {
    const { first, last } = pagesAt(context, index);
    return last - first + 1;
  }),
  pageacross: ofPage('pageAcross', () => 1),
  pagecountacross: ofPage('pageCountAcross', () => 1),
  rowheight: ofPage('rowHeight', () => 0),
};
