// The tests that run the Windows build of PowerShell under Wine: npm run test:wine.
module.exports = { ...require('./jest.config'), testMatch: ['<rootDir>/__tests__/windows/*.wine.ts'] };
