import {
  around,
  attribute,
  deep,
  dynamic,
  forward,
  ghostsOf,
  hide,
  mixin,
  patch,
  prefix,
  rule,
  suffix,
  template,
} from 'ghost-methods';
import { finders } from 'ghost-methods/finders';
import { expect, test } from 'vitest';

const never = (): never => {
  throw new Error('A handler ran');
};

class Door {
  size = 1;
  open() {}
}

const rules = [
  hide('can_hide'),
  around(/./, never),
  rule(['knock', 'open'], never),
  rule(template('can_{verb}', { verb: ['lock', 'hide'] }), never),
  rule('declined', never, { when: () => false }),
  attribute('colour', { get: never }),
  suffix('_x', never),
  prefix('try', never),
  rule(/^say_/, never),
];

test.each<[string, () => any]>([
  ['a layer', () => dynamic(new Door(), rules)],
  ['a mixin', () => new (mixin(Door, rules))()],
  ['a branch', () => deep({ door: new Door() }, rules).door],
  ['a layer over deep', () => dynamic(deep(new Door(), rules), [])],
  [
    'a patched object',
    () => {
      const door = new Door();
      patch(door, rules);
      return door;
    },
  ],
])('%s lists the ghosts that answer, whichever have been used', (_, make) => {
  const door = make();
  const listed = [
    'can_lock',
    'can_lock_x',
    'colour',
    'knock',
    'knock_x',
    'open_x',
    'tryCan_lock',
    'tryKnock',
    'tryOpen',
  ];
  expect(ghostsOf(door)).toEqual(listed);
  [door.say_hi, door.open_x, door.open_x_x];
  expect(ghostsOf(door)).toEqual(listed);
  expect(listed.filter((name) => !(name in door))).toEqual([]);
});

test("it has a subclass's methods, another object's names and the names at a path", () => {
  class Gate extends mixin(class {}, [suffix('_x', never)]) {
    swing() {}
  }
  expect(ghostsOf(new Gate())).toEqual(['swing_x']);
  expect(ghostsOf(dynamic({ size: 2 }, [forward(() => new Door())]))).toEqual(['open']);
  const nested = deep({ a: { b: {} } }, [
    rule(['a.one', 'a.b.two'], never),
    rule('{any}.three', never),
  ]) as any;
  expect([nested, nested.a, nested.a.b].map(ghostsOf)).toEqual([[], ['one', 'three'], ['two']]);
});

test('finders list each verb with each field, in their style', () => {
  const names = ghostsOf(finders([{ id: 1, firstName: 'Ada' }], { style: 'camel' }));
  expect(names).toEqual(
    expect.arrayContaining(['findById', 'findAllByFirstName', 'countById', 'existsById']),
  );
  expect(names.filter((name) => /_|And|^delete/.test(name))).toEqual([]);
});

test('a template past its bound adds nothing, and nor does anything without rules', () => {
  const many = Array.from({ length: 101 }, (_, index) => `n${index}`);
  const huge = dynamic({}, [rule(template('{a}_{b}', { a: many, b: many }), never)]);
  expect([huge, new Door(), null, 'text'].map(ghostsOf)).toEqual([[], [], [], []]);
});
