// What the programs in `consumer` print.
export const SMOKE = {
  layers: ['HI', 'hi', true, false, 'IT'],
  awaited: true,
  slots: [2, '/a', 1],
  mixin: ['hi', 1, 1],
  frozen: '{"a":1}',
  patch: ['static', false],
  refine: ['fake', 'real'],
  finders: ['bob', 1],
  nested: ['users/name', true, 'USERS/LIST'],
  forward: 2,
  ghosts: ['a', 'b'],
  generator: [1, 2, 3],
  depth: 2,
  depthAfterAwait: 1,
  mocker: 'function',
};

export const WITH_PEERS = ['select "t"."id" from "t" where "t"."id" > ?', 'ann'];
