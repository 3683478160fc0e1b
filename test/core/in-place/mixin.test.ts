import { types } from 'node:util';
import { around, attribute, hide, mixin, rule, suffix } from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { animal, hasProxy, lineage, mark, ordinary, say } from './fixtures.js';

describe('mixin', () => {
  test('#private fields, ghosts on this and around on inner calls work together', () => {
    const Animal = animal();
    const Mixed = mixin(Animal, [around('legs', mark('a')), say]);
    const pet = new Mixed();
    expect([pet.describe(), types.isProxy(pet), pet instanceof Animal, Mixed.kind()]).toEqual([
      'a(4) hi',
      false,
      true,
      'Animal',
    ]);
    expect(new Animal().describe()).toBe('4 undefined');
  });

  test('a subclass overrides, and reaches ghosts and wrappers through super', () => {
    class Sub extends mixin(animal(), [around('legs', mark('a')), say, suffix('_x', mark('x'))]) {
      legs() {
        return `sub(${super.legs()})`;
      }
      say_hi() {
        return `sub(${super.say_hi()})`;
      }
      later() {}
    }
    const pet: any = new Sub();
    expect([pet.describe(), pet.legs_x(), 'later_x' in pet, pet.later_x()]).toEqual([
      'sub(a(4)) sub(hi)',
      'x(sub(a(4)))',
      true,
      `x(${pet.later()})`,
    ]);
  });

  test('mixins stack, and a newer rule wins over a ghost that has become a method', () => {
    const Inner = mixin(animal(), [say]);
    new Inner().say_hi();
    const pet = new (mixin(Inner, [rule(/^say_h/, mark('outer'))]))();
    expect([pet.say_hi(), pet.say_bye(), new Inner().say_hi()]).toEqual(['outer(hi)', 'bye', 'hi']);
    expect(ordinary(pet)).toEqual(expect.arrayContaining(['say_hi', 'say_bye']));
  });

  test('a ghost becomes an ordinary method on first use, unless a guard has a say, and up to a bound', () => {
    let on = true;
    const pet = new (mixin(animal(), [
      say,
      suffix('_x', mark('x')),
      rule('maybe', () => 1, { when: () => on }),
    ]))();
    [pet.say_hi(), pet.maybe(), pet.maybe_x(), pet.legs_x()];
    expect(ordinary(pet)).toEqual(['constructor', 'say_hi', 'legs_x']);
    on = false;
    expect(['maybe' in pet, 'maybe_x' in pet]).toEqual([false, false]);
    for (let i = 0; i < 2000; i++) expect(pet[`say_${i}`]()).toBe(`${i}`);
    expect(ordinary(pet)).toHaveLength(257);
  });

  test('rules that need no Proxy add none', () => {
    const rules = [
      around(/./, mark('a')),
      rule(['a', 'b'], () => 1),
      attribute('c', { get: () => 1 }),
      hide('b'),
    ];
    expect(hasProxy(mixin(animal(), rules).prototype)).toBe(false);
    expect(hasProxy(mixin(animal(), [say]).prototype)).toBe(true);
  });

  test('an around adds a Proxy above an older one only where it may have a ghost to wrap', () => {
    const proxies = (Type: any) => lineage(Type.prototype).filter(types.isProxy).length;
    const Talker = mixin(animal(), [say]);
    const Wrapped: any = mixin(Talker, [around(['legs', 'say_hi'], mark('a'))]);
    expect([proxies(Wrapped), new Wrapped().describe()]).toEqual([2, 'a(4) a(hi)']);
    expect(proxies(mixin(Talker, [around('legs', mark('a'))]))).toBe(1);
    expect(proxies(mixin(mixin(animal(), [rule('a', () => 1)]), [around(/./, mark('a'))]))).toBe(0);
  });

  test.each([
    [hide(['level', 'absent']), []],
    [attribute(/^other/, { get: () => 1 }), [1]],
    [attribute(/^level/, { get: () => 1 }), [1]],
  ])('an inherited setter runs unless it is hidden (%#)', (given, expected) => {
    const assigned: number[] = [];
    class Dial {
      set level(value: number) {
        assigned.push(value);
      }
    }
    const dial: any = new (mixin(Dial, [given as any]))();
    dial.level = 1;
    expect(assigned).toEqual(expected);
  });

  test('works on a built-in', () => {
    const map = new (mixin(Map, [rule('get_{key}', ({ self, groups }) => self.get(groups.key))]))([['a', 1]]);
    expect(map.get_a()).toBe(1);
  });
});

test('stacked mixins share one bound on the affixes that a look-up tries', () => {
  let asked = 0;
  const counting = rule(/^none/, () => 1, { when: () => void asked++ });
  const affixes = () => [suffix('_a', mark('a')), suffix('_a_a', mark('b'))];
  const Mixed = mixin(mixin(mixin(animal(), [counting, ...affixes()]), affixes()), affixes());
  expect(`none${'_a'.repeat(200)}` in new Mixed()).toBe(false);
  expect(asked).toBeLessThanOrEqual(101);
});

test("a guard in a middle mixin keeps an older ghost from becoming the newest one's method", () => {
  let isOpen = false;
  const Middle = mixin(mixin(animal(), [say]), [rule(/^say/, () => 'middle', { when: () => isOpen })]);
  const pet: any = new (mixin(Middle, [rule(/^other/, () => 1)]))();
  expect([pet.say_hi(), pet.say_hi()]).toEqual(['hi', 'hi']);
  isOpen = true;
  expect(pet.say_hi()).toBe('middle');
});
