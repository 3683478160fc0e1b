const { jest: tools } = require('@jest/globals');
const { mocker } = require('ghost-methods/mock');

module.exports = mocker(tools.fn, { extended: true });
