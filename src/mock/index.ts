export { mocker } from './mocker.js';

export type { Spy, Stubbing } from './spy-types.js';
export type { ChainMockProxy, DeepMockProxy, MockCall, Mocker, MockOptions, MockProxy } from './types.js';
