import fs from 'node:fs';
import path from 'node:path';
import { inRepository } from './files';

/** Every source file of the product, with its package and text. */
export function sourceFiles() {
  return fs
    .readdirSync(inRepository('packages'))
    .filter((name) => name !== 'testing')
    .flatMap((name) => {
      const folder = inRepository('packages', name, 'src');
      const files = fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
      return files.map((file) => ({
        name,
        file: path.join(folder, file),
        text: fs.readFileSync(path.join(folder, file), 'utf8'),
      }));
    });
}

export const readInRepository = (...parts) => fs.readFileSync(inRepository(...parts), 'utf8');
