const core = require('ghost-methods');
const finders = require('ghost-methods/finders');
const { mocker } = require('ghost-methods/mock');
const wrappers = require('ghost-methods/wrappers');

import('./smoke.js')
  .then(({ smoke }) => smoke({ core, wrappers, finders }))
  .then((found) => console.log(JSON.stringify({ ...found, mocker: typeof mocker })));
