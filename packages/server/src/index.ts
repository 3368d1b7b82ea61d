export { sameSiteOnly } from './guards';
export type { Access, Rules, ServeOptions } from './options';
export { dataStorePlugin, type PluginOptions } from './plugin';
export { type Problem, problemOf } from './problems';
export { type RunningServer, serve } from './serve';
