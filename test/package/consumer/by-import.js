import * as core from 'ghost-methods';
import * as finders from 'ghost-methods/finders';
import { mocker } from 'ghost-methods/mock';
import * as wrappers from 'ghost-methods/wrappers';
import { smoke } from './smoke.js';

smoke({ core, wrappers, finders }).then((found) =>
  console.log(JSON.stringify({ ...found, mocker: typeof mocker })),
);
