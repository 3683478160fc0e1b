// What must work on every runtime. It is given the library, so that it can be loaded in any way.
export async function smoke({ core, wrappers, finders }) {
  const {
    around,
    chain,
    deep,
    dynamic,
    forward,
    ghostsOf,
    hide,
    mixin,
    patch,
    respondsTo,
    rule,
    send,
    suffix,
  } = core;
  const { depth, memoize, refine, trackDepth } = wrappers;
  class Counter {
    #count = 0;
    static zone() {
      return 'real';
    }
    add(body) {
      return body ? body() : ++this.#count;
    }
    *walk(levels) {
      yield depth();
      if (levels > 1) yield* this.walk_with_depth(levels - 1);
    }
  }
  const say = rule('say_{word}', ({ groups }) => groups.word);
  const base = dynamic({}, [say]);
  const loud = dynamic(base, [rule(/^say_/, ({ next }) => next().toUpperCase())]);
  const tracked = dynamic(new Counter(), [suffix('_with_depth', trackDepth)]);
  const cached = new (mixin(Counter, [say, around('add', memoize())]))();
  const frozen = dynamic(Object.freeze({ a: 1, b: 2 }), [hide('b')]);
  const patched = patch(Counter, [say]);
  const whilePatched = Counter.say_static();
  patched.restore();
  const table = finders.finders([
    { år: 1, name: 'ann' },
    { år: 2, name: 'bob' },
  ]);
  const walk = new (mixin(Counter, [suffix('_with_depth', trackDepth)]))().walk_with_depth(3);
  const api = chain(({ path }) => path.join('/'));
  const loudApi = deep({ api }, [around('api.{resource}.list', ({ next }) => next().toUpperCase())]);

  return {
    layers: [loud.say_hi(), base.say_hi(), 'say_hi' in loud, respondsTo(loud, 'shout'), send(loud, 'say_it')],
    awaited: (await loud) === loud,
    slots: [
      dynamic(new Map([[1, 2]]), []).get(1),
      dynamic(new URL('https://example.com/a'), []).pathname,
      tracked.add(),
    ],
    mixin: [cached.say_hi(), cached.add(), cached.add()],
    frozen: JSON.stringify(frozen),
    patch: [whilePatched, 'say_static' in Counter],
    refine: [refine(Counter, [around('zone', () => 'fake')], () => Counter.zone()), Counter.zone()],
    finders: [table.findByÅrGt(1).name, table.count_by_name_like('_n%')],
    nested: [api.users.name(), (await api.users) === api.users, loudApi.api.users.list()],
    forward: dynamic({ map: new Map([[1, 2]]) }, [forward((self) => self.map)]).get(1),
    ghosts: ghostsOf(dynamic({}, [rule(['b', 'a'], () => 1), say])),
    // Node 20 has no iterator helpers.
    generator: globalThis.Iterator ? walk.take(3).toArray() : [...walk],
    depth: tracked.add_with_depth(() => tracked.add_with_depth(depth)),
    depthAfterAwait: await tracked.add_with_depth(async () => (await null, depth())),
  };
}
