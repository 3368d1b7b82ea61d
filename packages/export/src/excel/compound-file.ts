// The OLE compound file, version 3, in which an .xls workbook lies: a small FAT file system.

const SECTOR = 512;
const LINKS_A_SECTOR = SECTOR / 4;
/** The header lists this many sectors of the allocation table. Further ones are listed in sectors of their own. */
const LISTED_IN_HEADER = 109;
/** A shorter stream would have to lie in a second, finer file system. */
const SHORTEST_STREAM = 4096;
const ENTRY = 128;
const [FREE, END_OF_CHAIN, TABLE_SECTOR, LIST_SECTOR] = [-1, -2, -3, -4];
const [STREAM, ROOT] = [2, 5];

function links(count: number, linkAt: (index: number) => number): Buffer {
  const bytes = Buffer.alloc(count * 4);
  for (let index = 0; index < count; index++) bytes.writeInt32LE(linkAt(index), index * 4);
  return bytes;
}

function directory(streamName: string, size: number): Buffer {
  const bytes = Buffer.alloc(SECTOR);
  // No entry has a sibling or a child, unless it is given one.
  for (let at = 0; at < SECTOR; at += ENTRY) bytes.fill(0xff, at + 68, at + 80);
  for (const [at, name, kind] of [
    [0, 'Root Entry', ROOT],
    [ENTRY, streamName, STREAM],
  ] as const) {
    bytes.writeUInt16LE(bytes.write(name, at, 'utf16le') + 2, at + 64);
    bytes.set([kind, 1], at + 66);
  }
  bytes.writeInt32LE(1, 76);
  bytes.writeInt32LE(END_OF_CHAIN, 116);
  bytes.writeUInt32LE(size, ENTRY + 120);
  return bytes;
}

/** A file of one stream. Its sectors are the stream, the directory, the allocation table and the table's list. */
export function compoundFile(streamName: string, stream: readonly Uint8Array[]): Uint8Array[] {
  const length = stream.reduce((sum, piece) => sum + piece.length, 0);
  const size = Math.max(length, SHORTEST_STREAM);
  const directoryAt = Math.ceil(size / SECTOR);
  const tableAt = directoryAt + 1;
  let [tableSectors, listSectors] = [1, 0];
  while (tableSectors * LINKS_A_SECTOR < tableAt + tableSectors + listSectors) {
    tableSectors++;
    listSectors = Math.ceil(Math.max(0, tableSectors - LISTED_IN_HEADER) / (LINKS_A_SECTOR - 1));
  }
  const listAt = tableAt + tableSectors;
  const listed = (index: number) => (index < tableSectors ? tableAt + index : FREE);
  const listSector = (index: number) => (index < listSectors ? listAt + index : END_OF_CHAIN);

  const table = links(tableSectors * LINKS_A_SECTOR, (sector) => {
    if (sector < tableAt) return sector + 1 < directoryAt ? sector + 1 : END_OF_CHAIN;
    if (sector < listAt) return TABLE_SECTOR;
    return sector < listAt + listSectors ? LIST_SECTOR : FREE;
  });
  const list = links(listSectors * LINKS_A_SECTOR, (index) => {
    const sector = Math.floor(index / LINKS_A_SECTOR);
    return (index + 1) % LINKS_A_SECTOR === 0 ? listSector(sector + 1) : listed(LISTED_IN_HEADER + index - sector);
  });
  const counts = [0, tableSectors, directoryAt, 0, SHORTEST_STREAM, END_OF_CHAIN, 0, listSector(0), listSectors];
  return [
    Buffer.from('d0cf11e0a1b11ae1'.padEnd(48, '0'), 'hex'),
    // The version, the byte order, and the sizes of sectors as powers of two.
    Buffer.from('3e000300feff09000600'.padEnd(32, '0'), 'hex'),
    links(counts.length, (index) => counts[index] as number),
    links(LISTED_IN_HEADER, listed),
    ...stream,
    Buffer.alloc(directoryAt * SECTOR - length),
    directory(streamName, size),
    table,
    list,
  ];
}
