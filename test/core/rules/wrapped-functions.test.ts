import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { around, dynamic, hide, mixin, patch, rule, suffix } from 'ghost-methods';
import { describe, expect, test } from 'vitest';

test.each([dynamic, (object: any, rules: any) => (patch(object, rules), object)])(
  "a wrapper shows its method's length and properties, but not a hidden method's (%#)",
  (attach: any) => {
    const save = Object.assign((a: number, b: number) => a + b, { pending: 1 });
    const passing = around(/./, ({ next }, ...args) => next(...args));
    const object = attach({ save, load: save }, [passing, rule('load', () => 0), hide('load')]);
    save.pending++;
    expect([object.save(1, 2), object.save.length, object.save.pending]).toEqual([3, 2, 2]);
    expect([object.load(), object.load.pending]).toEqual([0, undefined]);
  },
);

describe.each<[string, (members: object, rules: any[]) => any]>([
  ['dynamic', (members, rules) => dynamic(members, rules)],
  ['dynamic, on the target', (members, rules) => dynamic(members, rules, { receiver: 'target' })],
  ['patch', (members, rules) => (patch(members, rules), members)],
  [
    'mixin',
    (members, rules) => {
      class Base {}
      Object.assign(Base.prototype, members);
      return new (mixin(Base, rules))();
    },
  ],
])('under two wrappers, by %s', (_, attach) => {
  function wrap(members: object, ...more: unknown[]) {
    const calls: string[] = [];
    const counting = ({ name, next }: any, ...args: unknown[]) => (calls.push(name), next(...args));
    const rules = [around(/^[^_]+$/, counting), around(/^[^_]+$/, counting), suffix('_x', counting), ...more];
    return { calls, object: attach(members, rules) };
  }

  test('a `function`, a built-in and a bound constructor work under new, extends and instanceof', () => {
    function Point(this: any, x: number) {
      this.x = x;
    }
    const { calls, object } = wrap({ Point, Date, Bound: Point.bind(null, 7), arrow: () => 1 });
    class Later extends object.Date {}
    const [point, later] = [new object.Point(1), new (Later as any)(5)];
    expect([point.x, point instanceof Point, point instanceof object.Point]).toEqual([1, true, true]);
    expect([later.getTime(), later instanceof Later, later instanceof object.Date]).toEqual([5, true, true]);
    expect([new object.Bound().x, point instanceof object.Bound]).toEqual([7, true]);
    expect([new Date() instanceof Later, point instanceof object.Date]).toEqual([false, false]);
    expect(() => new object.arrow()).toThrow('not a constructor');
    expect(calls).toEqual([]);
    expect([typeof object.Date(), calls]).toEqual(['string', ['Date', 'Date']]);
  });

  test.each([
    ['execFile', 2],
    ['execFile_x', 3],
  ])('promisify of %s runs each handler once, and keeps its shape', async (name, count) => {
    const { calls, object } = wrap({ execFile });
    const running = promisify(object[name])(process.execPath, ['-p', '1']) as any;
    expect(running.child.pid).toBeTypeOf('number');
    expect([await running, calls.length]).toEqual([{ stdout: '1\n', stderr: '' }, count]);
  });

  test("the function's own properties are read, listed and assigned on the function", () => {
    const real: any = Object.assign(() => [real.old, real.added], { old: 1 });
    const { object } = wrap({ real });
    object.real.old = 2;
    object.real.added = 3;
    expect([object.real(), object.real.added, String(object.real)]).toEqual([[2, 3], 3, String(real)]);
    expect(Object.entries(object.real)).toContainEqual(['old', 2]);
  });

  test("an affix, and a wrapper of one, has its base's length", () => {
    const { object } = wrap({ two: (_a: 1, _b: 2) => 0 });
    const wrapped = dynamic(object, [around(/_x$/, ({ next }) => next())]);
    expect([object.two_x.length, object.two_x_x.length, wrapped.two_x.length]).toEqual([2, 2, 2]);
  });
});

test("a catch-all does not add Angular's ngOnDestroy, though a real one is wrapped", () => {
  const strict: any = dynamic({}, [rule(/./, () => 1)], { strict: true });
  const real = dynamic({ ngOnDestroy: () => 1 }, [around(/./, () => 2)]);
  expect([strict.ngOnDestroy, 'ngOnDestroy' in strict, real.ngOnDestroy()]).toEqual([undefined, false, 2]);
});
