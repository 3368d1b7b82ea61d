// The one suite that every driver must pass. Each driver's own test folder runs it.
import { connections } from './connections';
import { retrieve } from './retrieve';
import { sessions } from './sessions';
import { sql } from './sql';
import { textTransactions } from './text-transactions';
import { transactions } from './transactions';
import { typedSql } from './typed-sql';
import { update } from './update';
import { values } from './values';

export { contract, failureOf } from './harness';

const PARTS = [retrieve, typedSql, update, values, sql, transactions, textTransactions, sessions, connections];

export function driverContract(driver) {
  for (const part of PARTS) part(driver);
}
