/** The part of a statement of `node:sqlite` or `@photostructure/sqlite` that the driver uses. */
export interface SqliteStatement {
  readonly sourceSQL: string;
  run(...values: never[]): { changes: number | bigint };
  all(...values: never[]): unknown[];
  iterate(...values: never[]): Iterator<unknown>;
  setReadBigInts(enabled: boolean): void;
  setReturnArrays(enabled: boolean): void;
  columns(): { name: string; type: string | null; table: string | null; column: string | null }[];
}

/** The part of a `DatabaseSync` of `node:sqlite` or `@photostructure/sqlite` that the driver uses. */
export interface SqliteDatabase {
  readonly isTransaction: boolean;
  prepare(sql: string): SqliteStatement;
  exec(sql: string): void;
  function(name: string, options: { useBigIntArguments: boolean }, body: (...values: unknown[]) => number): void;
  close(): void;
}
