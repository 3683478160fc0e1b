module.exports = {
  testMatch: ['**/old.jest.cjs'],
  moduleNameMapper: { '^jest-mock-extended$': '<rootDir>/mocks.jest.cjs' },
};
