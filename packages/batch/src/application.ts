import type { Library } from '@pbds/api';
import type { LoadedApplication } from '@pbds/migrate';

const loaded = new Map<string, Promise<LoadedApplication>>();

/** Adds the DataWindows and global functions of the application at a path. Only a command line or a caller names one. */
export async function withApplication(library: Library, path: string | undefined): Promise<Library> {
  if (path === undefined) return library;
  const loading = loaded.get(path) ?? import('@pbds/migrate').then(({ loadApplication }) => loadApplication(path));
  loaded.set(path, loading);
  return (await loading).application.complete(library);
}
