import { around, hide, mixin, patch, prefix, respondsTo, rule, suffix } from 'ghost-methods';
import { expect, test } from 'vitest';
import { mark } from '../fixtures.js';

function mixed(...more: any[]): any {
  class Base {
    old() {
      return 'old';
    }
  }
  return mixin(Base, [...more, suffix('_x', mark('x')), prefix('try', mark('t'))]);
}

test("a mixin's affixes apply to each subclass's own methods, and `in` agrees for each instance", () => {
  const Mixed = mixed();
  class Walker extends Mixed {
    early = this.walk_x();
    walk() {
      return 'walk';
    }
  }
  class Runner extends Mixed {
    run() {}
  }
  const walker: any = new Walker();
  expect([walker.early, walker.tryWalk_x(), walker.old_x()]).toEqual([
    'x:walk[walk]',
    'x:tryWalk[t:walk[walk]]',
    'x:old[old]',
  ]);
  const asked = [walker, new Runner(), new Mixed()].map((each) => [
    'walk_x' in each,
    respondsTo(each, 'walk_x'),
  ]);
  expect(asked).toEqual([
    [true, true],
    [false, false],
    [false, false],
  ]);
});

test('a grandchild reaches them through super, though its parent was never constructed', () => {
  class Child extends mixed() {
    walk() {
      return 'child';
    }
  }
  class Grandchild extends Child {
    run() {
      return super.walk_x();
    }
  }
  expect((new Grandchild() as any).run_x()).toBe('x:run[x:walk[child]]');
});

test('around keeps to the methods beneath it, and other rules keep their names', () => {
  class Walker extends mixed(
    around(/^[a-z]+$/, mark('a')),
    hide('run_x'),
    rule('hop_x', () => 'rule'),
  ) {
    walk() {
      return 'walk';
    }
    run() {}
    hop() {}
    skip() {}
  }
  patch(Walker.prototype, [hide('skip_x')]);
  const walker: any = new Walker();
  expect([walker.walk_x(), walker.old_x(), walker.hop_x()]).toEqual([
    'x:walk[walk]',
    'x:old[a:old[old]]',
    'rule',
  ]);
  expect(['run_x' in walker, 'skip_x' in walker]).toEqual([false, false]);
});

test('a frozen subclass can still be constructed', () => {
  class Walker extends mixed() {
    walk() {}
  }
  Object.freeze(Walker.prototype);
  expect((new Walker() as any).old_x()).toBe('x:old[old]');
});

test('of two mixins with one suffix, the later answers, as it does for the methods beneath', () => {
  class Walker extends (mixin(mixed(), [suffix('_x', mark('later'))]) as any) {
    walk() {
      return 'walk';
    }
  }
  const walker: any = new Walker();
  expect([walker.walk_x(), walker.old_x()]).toEqual(['later:walk[walk]', 'later:old[old]']);
});
