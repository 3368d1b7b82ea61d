module.exports = {
  roots: ['<rootDir>/packages'],
  testMatch: ['**/test/**/*.test.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }] },
  moduleNameMapper: {
    '^@pbds/testing/contract$': '<rootDir>/packages/testing/src/contract/index.ts',
    '^@pbds/([\\w-]+)$': '<rootDir>/packages/$1/src/index.ts',
  },
  globalSetup: '<rootDir>/packages/testing/src/postgres-server.cjs',
  // Jest would leave one of two cores idle, and most tests wait on other processes.
  maxWorkers: Math.max(2, require('node:os').availableParallelism() - 1),
  testTimeout: 60_000,
};
