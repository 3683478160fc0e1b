import { dynamic, NoMethodError, rule } from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../support/data.js';
import { answer } from '../fixtures.js';

describe('ghosts', () => {
  test('are functions with a name and one identity, and not own keys', () => {
    const target = { a: 1 };
    const object = dynamic(target, [
      rule('get_{what}', ({ self, name }, ...args: number[]) => ({ self, name, args })),
    ]);
    const { get_it } = object;
    expect([get_it.name, get_it === object.get_it, Reflect.ownKeys(object), Reflect.ownKeys(target)]).toEqual(
      ['get_it', true, ['a'], ['a']],
    );
    expect(get_it(1, 2)).toMatchObject({ name: 'get_it', args: [1, 2] });
    expect(get_it().self).toBe(object);
    const heir = Object.create(object);
    expect(heir.get_it().self).toBe(heir);
  });

  test('lose to a real member, whenever it comes and whatever it holds', () => {
    const parent: any = {};
    const target = Object.create(parent);
    const object = dynamic(target, [answer('x')]);
    expect(object.x()).toBe(true);
    parent.x = undefined;
    expect(object.x).toBeUndefined();
    delete parent.x;
    object.x = 5;
    expect([object.x, target.x]).toEqual([5, 5]);
    delete object.x;
    expect(object.x()).toBe(true);
    Object.defineProperty(object, 'x', { value: 6 });
    expect(object.x).toBe(6);
  });

  test('the first names keep their identity in a flood, and the later ones still answer', () => {
    const object: any = dynamic({}, [rule('n{i}', ({ groups }) => Number(groups.i))]);
    const read = (count: number) => Array.from({ length: count }, (_, i) => object[`n${i}`]);
    const ghosts = read(1024);
    expect(read(1024)).toEqual(ghosts);
    expect(read(3000).map((ghost) => ghost())).toEqual([...Array(3000).keys()]);
    expect(read(512)).toEqual(ghosts.slice(0, 512));
    expect(object.n600).not.toBe(ghosts[600]);
  });

  test('the rules are taken as they are at the call', () => {
    const rules = [answer('a')];
    const early = dynamic({}, rules);
    rules.push(answer('b'));
    expect(['b' in early, 'b' in dynamic({}, rules)]).toEqual([false, true]);
  });

  test('a name is matched once for all the objects that have a list of rules', () => {
    let tried = 0;
    const { exec } = RegExp.prototype;
    const rules = [answer(/^counted_/)];
    RegExp.prototype.exec = function (text) {
      if (this.source === '^counted_') tried++;
      return exec.call(this, text);
    };
    try {
      for (let i = 0; i < 10; i++) {
        const object: any = dynamic({}, [...rules]);
        [object.counted_hit(), object.miss];
      }
      const once = tried;
      const object: any = dynamic({}, rules);
      for (let i = 0; i < 5000; i++) `miss${i}` in object;
      object.counted_hit();
      expect([once, tried]).toEqual([2, 5002]);
      // A flood of hits does not displace the first names either.
      for (let i = 0; i < 5000; i++) `counted_${i}` in object;
      (dynamic({}, rules) as any).counted_hit();
      expect(tried).toBe(10_002);
    } finally {
      RegExp.prototype.exec = exec;
    }
  });
});

describe('next', () => {
  const tag = (text: string) => rule('x', ({ next }, ...args: unknown[]) => `${text}${next(...args)}`);

  test('goes through the rest of the layer, then the older layers', () => {
    const base = dynamic({}, [tag('c'), rule('x', (_, ...args: unknown[]) => args.join())]);
    expect([dynamic(base, [tag('a'), tag('b')]).x(1, 2), base.x()]).toEqual(['abc1,2', 'c']);
  });

  test('passes exactly its arguments, and may be called late or twice', async () => {
    const object = dynamic({}, [
      rule('x', async ({ next }, _: number) => (await null, [next(), next(2)])),
      rule('x', (_, ...args: number[]) => args),
    ]);
    expect(await object.x(1)).toEqual([[], [2]]);
  });

  test('throws where nothing is beneath', () => {
    const error = thrownBy(() => dynamic({}, [tag('a')], { name: 'top' }).x());
    expect(error).toBeInstanceOf(NoMethodError);
    expect(error).toMatchObject({
      method: 'x',
      suggestions: [],
      message: 'top has no method "x" for next(). Tried: x',
    });
  });
});
