// Jest runs the suites that concern it against the built CommonJS package, as its users would.
export default {
  testMatch: ['<rootDir>/test/jest/**/*jest.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/.tmp', '<rootDir>/test/ecosystem'],
  moduleNameMapper: { '^(\\.\\.?/.*)\\.js$': '$1' },
  transform: { '\\.ts$': '<rootDir>/test/support/jest-transform.js' },
};
