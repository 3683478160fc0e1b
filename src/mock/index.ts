export { mocker } from './mocker.js';

export type { Spy, Stubbing } from './types/spy.js';
export type {
  ChainMockProxy,
  DeepMockProxy,
  MakeDeepMock,
  MakeMock,
  MockCall,
  Mocker,
  MockOptions,
  MockProxy,
} from './types/mocks.js';
