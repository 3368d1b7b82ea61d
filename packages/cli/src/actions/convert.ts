import fs from 'node:fs';
import path from 'node:path';
import { safeFileStem, writeFileWhole } from '@pbds/export';
import { fileError } from '@pbds/values';
import { counted, Inputs } from '../convert/inputs';
import { INDEX_FILE, indexDeclarations, typeDeclarations } from '../convert/row-types';
import { EXIT } from '../exit';

interface ConvertFlags {
  readonly out: string;
  readonly types?: boolean;
  readonly encoding?: string;
}

export async function convert(paths: string[], { out, types, encoding }: ConvertFlags): Promise<number> {
  // Were JSON read too, the output of an earlier run could win over its own changed source.
  const inputs = new Inputs(paths, { encoding, sourcesOnly: true });
  let converted = 0;
  for await (const { definition } of inputs) {
    const stem = path.join(out, safeFileStem(definition.name));
    await save(`${stem}.json`, `${JSON.stringify(definition, null, 2)}\n`);
    if (types) await save(`${stem}.d.ts`, typeDeclarations(definition));
    converted++;
  }
  if (types && converted > 0) await save(path.join(out, INDEX_FILE), indexDeclarations(out));
  const failed = inputs.failures.length;
  console.error(`Converted ${counted(converted, 'DataWindow')} to ${out}${failed > 0 ? `; ${failed} failed` : ''}`);
  return failed > 0 ? EXIT.failure : EXIT.success;
}

async function save(file: string, text: string): Promise<void> {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
  } catch (cause) {
    throw fileError('write', file, cause);
  }
  await writeFileWhole(file, [Buffer.from(text)]);
}
