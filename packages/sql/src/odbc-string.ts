/** An ODBC connection string of the settings that have a value. */
export function odbcString(settings: Readonly<Record<string, string | undefined>>): string {
  const written = Object.entries(settings).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return `${key}=${/[;{}]|^\s|\s$/.test(value) ? `{${value.replaceAll('}', '}}')}}` : value}`;
  });
  return written.join(';');
}
