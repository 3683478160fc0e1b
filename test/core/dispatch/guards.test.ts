import { dynamic, rule } from 'ghost-methods';
import { describe, expect, test } from 'vitest';

describe('guards', () => {
  test('run at every look-up, with the match and the unwrapped target', () => {
    const target = { open: false };
    const seen: unknown[] = [];
    const when = (match: object, real: typeof target) => (seen.push(match, real), real.open);
    const object = dynamic(dynamic(target, []), [rule('is_{what}', () => 1, { when })]);
    expect(['is_on' in object, object.is_on]).toEqual([false, undefined]);
    target.open = true;
    expect(['is_on' in object, object.is_on()]).toEqual([true, 1]);
    target.open = false;
    expect(object.is_on).toBeUndefined();
    expect(seen[0]).toEqual({ name: 'is_on', captures: ['on'], groups: { what: 'on' } });
    expect(seen[1]).toBe(target);
  });

  test('do not see the name that they are deciding, but see all else', () => {
    const seen: boolean[] = [];
    const shared = rule(/^x/, () => 1, {
      when: ({ name }, real: any) => {
        if (name === 'x' && real.first)
          seen.push('x' in object, 'x' in dynamic(object, []), 'x2' in object, 'x' in other);
        return true;
      },
    });
    const object: object = dynamic({ first: true }, [shared]);
    const other: object = dynamic({}, [shared]);
    expect(['x' in object, seen]).toEqual([true, [false, false, true, true]]);
  });

  test('one rule may ask after a name that another decides', () => {
    const object: object = dynamic({}, [
      rule('x', () => 1, { when: () => 'x' in object }),
      rule('x', () => 2, { when: () => true }),
    ]);
    expect((object as any).x()).toBe(1);
  });

  test('are asked again where a rule without one answers the same name', () => {
    let open = true;
    const object = dynamic({}, [rule('f', () => 'first', { when: () => open }), rule('f', () => 'second')]);
    expect(object.f()).toBe('first');
    open = false;
    expect(object.f()).toBe('second');
  });

  test('one that throws leaves nothing behind', () => {
    let broken = true;
    const object = dynamic({}, [rule('x', () => 1, { when: () => (broken ? JSON.parse('') : true) })]);
    expect(() => object.x).toThrow(SyntaxError);
    broken = false;
    expect(object.x()).toBe(1);
  });
});
