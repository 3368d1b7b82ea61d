import { argumentType } from '@pbds/definition';
import { buildSelect, dialectNamed } from '@pbds/sql';
import { EXIT } from '../exit';
import { openDataWindow, type SourceFlags } from './open';

export async function sql(dataWindow: string, flags: SourceFlags & { dialect: string }): Promise<number> {
  const { definition } = await openDataWindow(dataWindow, flags);
  if (definition.source.kind === 'external') {
    console.error(`pbds: ${definition.name} has an external source, so Retrieve sends nothing`);
    return EXIT.failure;
  }
  // Each argument stands in for itself, so the statement tells which one a placeholder takes.
  const standIns = definition.arguments.map((argument) =>
    argumentType(argument).isList ? [argument.name] : argument.name,
  );
  const statement = buildSelect(definition, standIns, dialectNamed(flags.dialect));
  console.log(statement.sql.replaceAll('\r\n', '\n').trimEnd());
  const names = statement.parameters.map(({ value }, index) => `${index + 1} ${value}`);
  if (names.length > 0) console.error(`Parameters: ${names.join(', ')}`);
  return EXIT.success;
}
