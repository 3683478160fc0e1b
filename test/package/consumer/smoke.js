// What must work on every runtime. It is given the library, so that it can be loaded in any way.
export async function smoke({ core, wrappers, finders }) {
  const { around, dynamic, hide, mixin, patch, respondsTo, rule, send, suffix } = core;
  const { depth, memoize, refine, trackDepth } = wrappers;
  class Counter {
    #count = 0;
    static zone() {
      return 'real';
    }
    add(body) {
      return body ? body() : ++this.#count;
    }
  }
  const say = rule('say_{word}', ({ groups }) => groups.word);
  const base = dynamic({}, [say]);
  const loud = dynamic(base, [rule(/^say_/, ({ next }) => next().toUpperCase())]);
  const deep = dynamic(new Counter(), [suffix('_with_depth', trackDepth)]);
  const cached = new (mixin(Counter, [say, around('add', memoize())]))();
  const frozen = dynamic(Object.freeze({ a: 1, b: 2 }), [hide('b')]);
  const patched = patch(Counter, [say]);
  const whilePatched = Counter.say_static();
  patched.restore();
  const table = finders.finders([
    { år: 1, name: 'ann' },
    { år: 2, name: 'bob' },
  ]);

  return {
    layers: [loud.say_hi(), base.say_hi(), 'say_hi' in loud, respondsTo(loud, 'shout'), send(loud, 'say_it')],
    awaited: (await loud) === loud,
    slots: [
      dynamic(new Map([[1, 2]]), []).get(1),
      dynamic(new URL('https://example.com/a'), []).pathname,
      deep.add(),
    ],
    mixin: [cached.say_hi(), cached.add(), cached.add()],
    frozen: JSON.stringify(frozen),
    patch: [whilePatched, 'say_static' in Counter],
    refine: [refine(Counter, [around('zone', () => 'fake')], () => Counter.zone()), Counter.zone()],
    finders: [table.findByÅrGt(1).name, table.count_by_name_like('_n%')],
    depth: deep.add_with_depth(() => deep.add_with_depth(depth)),
    depthAfterAwait: await deep.add_with_depth(async () => (await null, depth())),
  };
}
