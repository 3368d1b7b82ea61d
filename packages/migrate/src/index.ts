export { type LoadedApplication, loadApplication } from './application';
export { loadModule, type Provided } from './load';
export { type MigrateOptions, type Migration, migrate } from './migrate';
export { type Report, shareText } from './report';
export { type TranslateOptions, type Translation, translate } from './translate';
