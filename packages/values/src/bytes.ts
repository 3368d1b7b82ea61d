/** The same memory, with no copy. */
export const asBuffer = (view: ArrayBufferView): Buffer =>
  Buffer.isBuffer(view) ? view : Buffer.from(view.buffer, view.byteOffset, view.byteLength);

/** A single chunk is not copied. */
export const joinedBytes = (chunks: readonly Uint8Array[]): Buffer =>
  chunks.length === 1 ? asBuffer(chunks[0] as Uint8Array) : Buffer.concat(chunks);
