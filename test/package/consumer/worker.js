import * as core from 'ghost-methods';
import * as finders from 'ghost-methods/finders';
import { mocker } from 'ghost-methods/mock';
import * as wrappers from 'ghost-methods/wrappers';
import { smoke } from './smoke.js';

// `workerd test` calls this, as it would call `fetch` for a request.
export default {
  async test() {
    console.log(JSON.stringify({ ...(await smoke({ core, wrappers, finders })), mocker: typeof mocker }));
  },
};
