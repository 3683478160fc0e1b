export { mocker } from './mocker.js';

export type {
  ChainMockProxy,
  DeepMockProxy,
  MockCall,
  Mocker,
  MockOptions,
  MockProxy,
  Spy,
} from './types.js';
