export { mocker } from './mocker.js';

export type {
  ChainMockProxy,
  DeepMockProxy,
  MockCall,
  Mocker,
  MockOptions,
  MockProxy,
  Spy,
  Stubbing,
} from './types.js';
