export { createApp, LIBRARY } from './app';
export { seed } from './seed';
