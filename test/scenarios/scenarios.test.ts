// What Ruby programmers use these techniques for. This file is also compiled, and has no cast.
// The scenarios that are programs in examples/ are run by test/docs.test.ts.
import { setImmediate as tick } from 'node:timers/promises';
import {
  around,
  attribute,
  dynamic,
  explain,
  hide,
  mixin,
  NoMethodError,
  patch,
  respondsTo,
  rule,
  send,
  suffix,
} from 'ghost-methods';
import { finders } from 'ghost-methods/finders';
import { memoize, nesting, refine, rescue, trace, trackDepth } from 'ghost-methods/wrappers';
import { expect, test } from 'vitest';

test('a builder records which builders enclose it', () => {
  const paths: string[] = [];
  const tag = (_name: string, body?: () => void) => {
    paths.push(
      nesting()
        .map(({ args }) => args[0])
        .join(' > '),
    );
    body?.();
  };
  const html = dynamic({ tag }, [around('tag', trackDepth)]);
  html.tag('ul', () => html.tag('li', () => html.tag('a')));
  expect(paths).toEqual(['ul', 'ul > li', 'ul > li > a']);
});

test('predicates from a list of roles', () => {
  const user = dynamic({ roles: ['admin'] }, [
    rule('is_{role}', ({ self, groups }) => self.roles.includes(groups.role)),
  ]);
  expect([user.is_admin(), user.is_guest()]).toEqual([true, false]);
});

test('a method exists only while its row does', () => {
  const rows = new Map([['archived', 2]]);
  const statuses = dynamic({}, [
    rule('{status}', ({ name }) => rows.get(name), { when: ({ name }) => rows.has(name) }),
  ]);
  expect(['archived' in statuses, statuses.archived()]).toEqual([true, 2]);
  rows.delete('archived');
  expect(['archived' in statuses, statuses.archived]).toEqual([false, undefined]);
});

test('a forwarding proxy that checks `in` reaches the ghosts behind it', () => {
  const behind = dynamic({}, [rule('get_{what}', ({ groups }) => groups.what)]);
  const front = dynamic({}, [
    rule(/./, ({ name }, ...args: unknown[]) => send(behind, name, ...args), {
      when: ({ name }) => name in behind,
    }),
  ]);
  const byHand = new Proxy(behind, {
    get: (target, name) => (name in target ? Reflect.get(target, name) : null),
  });
  expect([front.get_tea(), 'set_tea' in front, byHand.get_milk()]).toEqual(['tea', false, 'milk']);
});

test('the sum of any numeric field of a collection', () => {
  const plans: Record<string, unknown>[] = [
    { name: 'a', yearly_cost: 10 },
    { name: 'b', yearly_cost: 32 },
  ];
  const all = dynamic(plans, [
    rule(
      '{field}_sum',
      ({ self, groups }) => self.reduce((sum, plan) => sum + Number(plan[groups.field]), 0),
      {
        when: ({ groups }, list) => list.every((plan) => typeof plan[groups.field] === 'number'),
      },
    ),
  ]);
  expect([all.yearly_cost_sum(), 'name_sum' in all]).toEqual([42, false]);
});

test('methods from a table of colours, and chainable setters', () => {
  const codes = { in_red: 31, in_green: 32 };
  const text = dynamic({ value: 'hi' }, [
    rule(['in_red', 'in_green'], ({ self, name }) => `[${codes[name]}m${self.value}`),
  ]);
  expect([text.in_red(), text.in_green()]).toEqual(['[31mhi', '[32mhi']);

  const paint = dynamic(new Map<string, number>(), [
    rule('with_{colour}', ({ self, groups }, amount: number) => self.set(groups.colour, amount)),
  ]);
  expect(Object.fromEntries(paint.with_red(1).with_green(2))).toEqual({ red: 1, green: 2 });
});

test('a helper exists only inside one block, closing over its variables', () => {
  const cart = { total: 100 };
  {
    const rate = 0.25;
    const taxed = dynamic(cart, [rule('tax', ({ self }) => self.total * rate)]);
    expect(taxed.tax()).toBe(25);
  }
  expect('tax' in cart).toBe(false);
});

test('settings backed by a Map, and a property computed once', () => {
  const stored = new Map([['theme', 'dark']]);
  const settings = dynamic({}, [
    attribute(['theme', 'font'], {
      get: ({ name }) => stored.get(name),
      set: ({ name }, value) => void stored.set(name, value ?? ''),
    }),
  ]);
  settings.font = 'serif';
  expect([settings.theme, stored.get('font')]).toEqual(['dark', 'serif']);

  let runs = 0;
  const report = dynamic({}, [
    attribute('total', { get: memoize() }),
    attribute('total', { get: () => ++runs }),
  ]);
  expect([report.total, report.total]).toEqual([1, 1]);
});

test('title_like forwards to a finder on a translated column', () => {
  const rows = [{ translated_title: 'Hello' }, { translated_title: 'Goodbye' }];
  const posts = dynamic(finders(rows, { aliases: { title: 'translated_title' } }), [
    rule('title_like', ({ self }, pattern: string) => self.find_all_by_title_like(pattern)),
  ]);
  expect([posts.title_like('H%'), posts.search({ title_like: '%bye' })]).toEqual([[rows[0]], [rows[1]]]);
});

test('every do_work method logs its start and end, calls from inside too', () => {
  const log: string[] = [];
  class Worker {
    do_work() {
      this.rest();
      this.do_work_more();
    }
    do_work_more() {}
    rest() {}
  }
  const Logged = mixin(Worker, [
    around(
      /^do_work/,
      trace(({ type, name }) => log.push(`${type} ${name}`)),
    ),
  ]);
  new Logged().do_work();
  expect(log).toEqual(['call do_work', 'call do_work_more', 'return do_work_more', 'return do_work']);
});

test('a preamble and one recovery round many methods, none of which runs until a check has passed', () => {
  const ran: string[] = [];
  const client = dynamic({ signedIn: false, list: () => ran.push('list'), drop: () => JSON.parse('{') }, [
    around(
      /./,
      rescue((error) => `failed: ${error.name}`, { only: [RangeError, SyntaxError] }),
    ),
    around(/./, ({ self, next }, ...args) => {
      if (!self.signedIn) throw new RangeError('Sign in first');
      return next(...args);
    }),
  ]);
  expect([client.list(), ran.length]).toEqual(['failed: RangeError', 0]);
  client.signedIn = true;
  expect([client.list(), client.drop()]).toEqual([1, 'failed: SyntaxError']);
});

test('instance and static methods are memoized by one definition, falsy results too', () => {
  let runs = 0;
  class Maths {
    static slowZero() {
      return runs++ * 0;
    }
    slowFalse() {
      return runs++ < 0;
    }
  }
  const cached = [around(/^slow/, memoize())];
  using _statics = patch(Maths, cached);
  using _methods = patch(Maths.prototype, cached);
  const maths = new Maths();
  expect([Maths.slowZero(), Maths.slowZero(), maths.slowFalse(), maths.slowFalse(), runs]).toEqual([
    0,
    0,
    false,
    false,
    2,
  ]);
});

test('one instance gets a method that its siblings lack, and loses another', () => {
  class Dog {
    declare fetch?: () => string;
    bark() {}
  }
  const [rex, other] = [new Dog(), new Dog()];
  using _ = patch(rex, [rule('fetch', () => 'stick'), hide('bark')]);
  expect([rex.fetch?.(), other.fetch?.(), respondsTo(other, 'bark')]).toEqual(['stick', undefined, true]);
  expect(() => rex.bark()).toThrow(TypeError);
  expect(() => send(rex, 'bark')).toThrow(NoMethodError);
});

test('a patch to a third-party class is seen by one caller and not by another', async () => {
  const format = async () => (await tick(), new Date(0).toISOString());
  const short = [around('toISOString', ({ next }) => String(next()).slice(0, 10))];
  expect(await Promise.all([refine(Date.prototype, short, format), format()])).toEqual([
    '1970-01-01',
    '1970-01-01T00:00:00.000Z',
  ]);
});

test('a puzzled reader asks which layer answers a name', () => {
  const base = dynamic({}, [rule('say_{word}', () => 'hi')], { name: 'base' });
  const top = dynamic(base, [around(/^say/, trackDepth), suffix('_twice', ({ next }) => [next(), next()])], {
    name: 'top',
  });
  expect(explain(top, 'say_it')).toEqual([
    { kind: 'around', layer: 'top', pattern: /^say/ },
    { kind: 'rule', layer: 'base', pattern: 'say_{word}' },
  ]);
});
