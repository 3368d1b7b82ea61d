// Which database a CONNECT reaches.
import { connect, type DataContext, type Profile } from '@pbds/api';
import { type ConnectionProfile, context, perSession } from '../base/context';
import { refused } from './statement';

/** What tells one database from another. Logins and options do not. */
function identityOf({ ServerName, Database, DBParm }: ConnectionProfile): string {
  const named = Array.from(
    DBParm?.matchAll(/\b(?:database|dsn|datasource|server)\s*=\s*['"]?([^,;'"]*)/gi) ?? [],
    ([, name]) => name,
  );
  return [...new Set([ServerName, Database, ...named].map((name) => name?.trim().toLowerCase()).filter(Boolean))]
    .sort()
    .join(' ');
}

/** The first database that a script names is taken to be the session's own. */
const known = perSession(() => ({ identity: '' }));

export interface Destination {
  readonly pool: DataContext;
  /** It was opened for this CONNECT, and must be closed with it. */
  readonly isOwn: boolean;
}

export async function destinationOf(profile: ConnectionProfile): Promise<Destination> {
  const { database, databaseFor } = context().options;
  const chosen = await databaseFor?.(profile);
  if (chosen !== undefined) return { pool: chosen, isOwn: false };
  if (database === undefined) {
    if (!profile.DBMS) throw refused('DBMS is not set, and the session has no database');
    return { pool: await connect(profile as Profile), isOwn: true };
  }
  const identity = identityOf(profile);
  known().identity ||= identity;
  if (identity !== '' && identity !== known().identity) {
    throw refused(
      `The script names a second database (${identity}); the session's option databaseFor must say which that is`,
    );
  }
  return { pool: database, isOwn: false };
}
