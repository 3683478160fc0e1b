require('./alias-suite.cjs')(require('@jest/globals'), require('jest-mock-extended'));
