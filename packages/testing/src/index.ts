export * from './databases';
export * from './definitions';
export * from './files';
export * from './fuzz';
export * from './libraries';
export * from './sources';
