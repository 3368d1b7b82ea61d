import iconv from 'iconv-lite';

const ENTRIES_A_NODE = 3;

/** A .pbl file that holds `objects`, each `{ file, source, comment? }`. Few entries go in a node, so that the tree branches. */
export function pblFile(objects, encoding = 'utf16le') {
  const unit = encoding === 'utf16le' ? 2 : 1;
  const encode = (text) => iconv.encode(text, encoding);
  const block = (size, ...parts) => Buffer.concat(parts, size);
  const blocks = [
    block(512 * unit, Buffer.from('HDR*'), encode('PowerBuilder\0\0'), encode('0600')),
    block(512, Buffer.from('FRE*')),
  ];
  const append = (added) => {
    const offset = blocks.reduce((sum, { length }) => sum + length, 0);
    blocks.push(added);
    return offset;
  };
  const nodeCount = Math.ceil(objects.length / ENTRIES_A_NODE) || 1;
  const nodes = Array.from({ length: nodeCount }, () => block(3072, Buffer.from('NOD*')));
  const offsets = nodes.map(append);

  const entry = ({ file, source, comment = '' }) => {
    const content = encode(comment + source);
    let next = 0;
    for (let start = Math.floor((content.length - 1) / 502) * 502; start >= 0; start -= 502) {
      const payload = content.subarray(start, start + 502);
      const data = block(512, Buffer.from('DAT*'), Buffer.alloc(6), payload);
      data.writeUInt32LE(next, 4);
      data.writeUInt16LE(payload.length, 8);
      next = append(data);
    }
    const name = encode(`${file}\0`);
    const fields = Buffer.alloc(16);
    fields.writeUInt32LE(next, 0);
    fields.writeUInt32LE(content.length, 4);
    fields.writeUInt16LE(encode(comment).length / unit, 12);
    fields.writeUInt16LE(name.length, 14);
    return Buffer.concat([Buffer.from('ENT*'), encode('0600'), fields, name]);
  };
  nodes.forEach((node, index) => {
    const entries = objects.slice(index * ENTRIES_A_NODE, (index + 1) * ENTRIES_A_NODE).map(entry);
    node.writeUInt32LE(offsets[2 * index + 1] ?? 0, 4);
    node.writeUInt32LE(offsets[2 * index + 2] ?? 0, 12);
    node.writeUInt16LE(entries.length, 20);
    Buffer.concat(entries).copy(node, 32);
  });
  return Buffer.concat(blocks);
}

/** The smallest source of a DataWindow. `table` goes inside table(…), and `rest` after it. */
export const srdText = (table = 'column=(type=long name=id dbname="id" )', rest = '') =>
  `release 19;\r\ndatawindow(units=0 processing=0 )\r\ntable(${table} )\r\n${rest}`;
