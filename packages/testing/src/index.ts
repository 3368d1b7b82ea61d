export * from './databases';
export * from './definitions';
export * from './files';
export * from './fuzz';
export * from './http';
export * from './libraries';
export { freePort } from './postgres-server.cjs';
export * from './scripts';
export * from './sources';
