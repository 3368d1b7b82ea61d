// The features that an install with --omit=optional lacks. A test holds these lists to the root package.json.
import { DataStoreError, messageOf } from './error';

/** koffi's own binary is optional too, and must have koffi's version. Without it, installing koffi needs a compiler. */
const KOFFI = ['koffi', `@koromix/koffi-${process.platform}-${process.arch}`].map((name) => `${name}@3.3.6`);

/** For each, what a message calls it, and the packages to add in the form that needs no quotes in any shell. */
export const OPTIONAL_FEATURES = {
  sqlite: { title: 'SQLite', packages: ['@photostructure/sqlite@1'] },
  postgres: { title: 'PostgreSQL', packages: ['pg@8'] },
  mssql: { title: 'SQL Server', packages: ['mssql@12', 'tedious@19.2'] },
  odbc: { title: 'ODBC', packages: KOFFI },
  server: { title: 'The server', packages: ['fastify@5', 'light-my-request@6.6'] },
  queue: { title: 'A queue', packages: ['bullmq@6', 'ioredis@6'] },
  pdf: {
    title: 'PDF',
    packages: ['pdfkit@0.20.2', 'fontkit@2', '@fontsource/arimo@5', '@fontsource/cousine@5', '@fontsource/tinos@5'],
  },
} as const;

function isMissing(error: unknown): boolean {
  return Object(error).code === 'MODULE_NOT_FOUND' || messageOf(error).includes('native Koffi module');
}

/** Gives what `load` gives. If that fails for want of a package, the error says how to add the feature. */
export function loadOptional<Loaded>(feature: keyof typeof OPTIONAL_FEATURES, load: () => Loaded): Loaded {
  try {
    return load();
  } catch (cause) {
    if (!isMissing(cause)) throw cause;
    const { title, packages } = OPTIONAL_FEATURES[feature];
    const names = packages.map((each) => each.slice(0, each.lastIndexOf('@')));
    const command = `npm install --omit=optional ${packages.join(' ')}`;
    const wanted = `${names.length === 1 ? 'package' : 'packages'} ${new Intl.ListFormat('en-GB').format(names)}`;
    const message = `${title} needs the optional ${wanted}. Run: ${command}`;
    throw new DataStoreError('PACKAGE_MISSING', message, { packages: names, command }, { cause });
  }
}
