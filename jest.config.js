/** @type {import('jest').Config} */
module.exports = {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  globalSetup: '<rootDir>/__tests__/support/setup.js',
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // unbash ships as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!unbash/)'],
  testTimeout: 300_000,
};
