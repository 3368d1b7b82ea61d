module.exports = {
  roots: ['<rootDir>/packages'],
  testMatch: ['**/test/**/*.test.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }] },
  moduleNameMapper: {
    '^@pbds/testing/contract$': '<rootDir>/packages/testing/src/contract/index.ts',
    '^@pbds/([\\w-]+)$': '<rootDir>/packages/$1/src/index.ts',
  },
  globalSetup: '<rootDir>/packages/testing/src/postgres-server.cjs',
  testTimeout: 60_000,
};
