// Requests share the heap. What each will need is estimated, so that it is refused before the memory is spent.
import v8 from 'node:v8';
import { type Definition, fieldsOf } from '@pbds/definition';
import type { FastifyReply } from 'fastify';
import { serverBusy, tooLarge } from './errors';
import { whenOver } from './wire';

const HEAP = v8.getHeapStatistics().heap_size_limit;
const SHARED = HEAP * 0.5;
const ALONE = HEAP * 0.7;
/** A request that needs no more than this is not counted, so that large ones cannot shut it out. */
const SMALL = 2 ** 20;
/** Rows of long texts are larger than their estimate, so the heap itself is watched too. */
const NEARLY_FULL = HEAP * 0.8;

let taken = 0;
const claims = new WeakMap<FastifyReply, Map<string, number>>();

/** Says that one part of a request now needs so many bytes, until its answer is over. */
export function claim(reply: FastifyReply, part: string, bytes: number, subject: string): void {
  if (bytes <= SMALL || reply.raw.destroyed) return;
  const known = claims.get(reply);
  const parts = known ?? new Map<string, number>();
  const total = () => [...parts.values()].reduce((sum, each) => sum + each, 0);
  if (known === undefined) {
    claims.set(reply, parts);
    whenOver(reply, () => {
      taken -= total();
    });
  }
  const more = bytes - (parts.get(part) ?? 0);
  const own = total();
  const isTooLarge = own + more > ALONE;
  const isCrowded = (taken > own && taken + more > SHARED) || v8.getHeapStatistics().used_heap_size > NEARLY_FULL;
  if (isTooLarge || (more > 0 && isCrowded)) {
    // Given back at once, or requests that grow side by side would all be refused.
    taken -= own;
    parts.clear();
    throw isTooLarge ? tooLarge(`${subject} would not fit the server's memory`) : serverBusy('its memory is in use');
  }
  taken += more;
  parts.set(part, bytes);
}

/** What one row takes while it is held and sorted. */
export function heldBytes(definition: Definition): number {
  const cells = fieldsOf(definition).map(({ type }) =>
    type.kind === 'string' || type.kind === 'blob' ? 40 + Math.min(type.length || 200, 200) : 16,
  );
  return cells.reduce((sum, bytes) => sum + bytes, 100);
}

/** What one posted row takes, with its statement. */
export const savedBytes = (definition: Definition): number => 600 + 150 * definition.columns.length;

/** What a text takes as a tree of objects, told from its signs alone. */
export function treeBytes(text: string): number {
  let bytes = 0;
  let isQuoted = false;
  for (let at = 0; at < text.length; at++) {
    const sign = text[at];
    if (sign === '\\') at++;
    else if (sign === '"') isQuoted = !isQuoted;
    else if (!isQuoted) bytes += sign === '{' || sign === '[' || sign === '<' ? 200 : sign === ',' ? 60 : 0;
  }
  return bytes + 2 * text.length;
}
