export * from './definitions';
export * from './files';
