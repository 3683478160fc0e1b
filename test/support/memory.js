// Runs one memory check on the built package, and prints its result: node --expose-gc memory.js <name>
import { setImmediate as tick } from 'node:timers/promises';
import { around, chain, deep, dynamic, mixin, patch, rule, suffix } from 'ghost-methods';
import { finders } from 'ghost-methods/finders';
import { memoize, trackDepth } from 'ghost-methods/wrappers';

async function heap() {
  for (let turn = 0; turn < 3; turn++) {
    await tick();
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed / 1e6;
}

/** The megabytes that a million different names leave behind. Every other one is a hit. */
async function flood(object, hit, miss) {
  const before = await heap();
  for (let i = 0; i < 500_000; i++)
    if (!object[hit(i)](1) || miss(i) in object) throw new Error(`Wrong at ${i}`);
  return (await heap()) - before + Number(miss(0) in object);
}

/** Which of some dropped objects are still there. */
async function survivors(make) {
  const references = Object.entries(make()).map(([name, object]) => [name, new WeakRef(object)]);
  await heap();
  return references.filter(([, reference]) => reference.deref()).map(([name]) => name);
}

const rules = [rule('get_{what}', () => true), suffix('_with_depth', trackDepth), around('load', memoize())];
const kept = dynamic({ load: () => 1 }, rules);
class Kept {
  load() {
    return this;
  }
}
const Mixed = mixin(Kept, rules);

const everything = around(/./, ({ next }, ...args) => next(...args));
const holder = () => ({
  list: dynamic([], [everything]),
  clear() {
    this.buffer = this.callback = null;
    this.list.length = 0;
  },
});
const wrapped = {
  dynamic: dynamic(holder(), [everything]),
  deep: deep({ inner: holder() }, [everything]).inner,
};

const checks = {
  proxy: () =>
    flood(
      dynamic({}, rules),
      (i) => `get_${i}`,
      (i) => `set_${i}`,
    ),
  mixin: () =>
    flood(
      new Mixed(),
      (i) => `get_${i}`,
      (i) => `set_${i}`,
    ),
  finder: () =>
    flood(
      finders([{ id: 1 }]),
      (i) => `find_top${i}_by_id`,
      (i) => `find_by_id${i}`,
    ),
  async long() {
    const before = await heap();
    for (let i = 0; i < 50; i++) if (`get_${i}`.padEnd(1e6, 'x') in kept) throw new Error(`Wrong at ${i}`);
    return (await heap()) - before;
  },
  chained: () => {
    const api = chain(() => true);
    return flood(
      api,
      (i) => `get_${i}`,
      () => 'then',
    );
  },
  deep: () =>
    flood(
      deep({ inner: {} }, rules).inner,
      (i) => `get_${i}`,
      (i) => `set_${i}`,
    ),
  replaced: () =>
    survivors(() => {
      const values = {};
      for (const [how, layer] of Object.entries(wrapped)) {
        const [buffer, item, callback] = [{}, {}, () => {}];
        Object.assign(layer, { buffer, callback });
        layer.list.push(item);
        layer.callback(layer.buffer, layer.list[0]);
        layer.clear();
        Object.assign(values, {
          [`${how} buffer`]: buffer,
          [`${how} item`]: item,
          [`${how} callback`]: callback,
        });
      }
      return values;
    }),
  async pushed() {
    const list = dynamic([], [everything]);
    const before = await heap();
    for (let i = 0; i < 100_000; i++) list.push({ i });
    list.length = 0;
    return (await heap()) - before + list.length;
  },
  dropped: () =>
    survivors(() => {
      const [target, captured, instance, patched] = [new Kept(), {}, new Mixed(), new Kept()];
      const layer = dynamic(target, rules);
      const upper = dynamic(kept, [rule('mine', () => captured)]);
      const Subclass = mixin(Kept, [rule(/^mine/, () => captured)]);
      const restored = patch(Kept.prototype, [
        rule(/^mine/, () => captured),
        around('load', ({ next }) => captured && next()),
      ]);
      patch(patched, rules);
      for (const object of [layer, instance, patched, upper])
        object.load_with_depth(object.get_it(), object.mine?.());
      new Subclass().mine();
      restored.restore();
      return { target, layer, captured, instance, patched, Subclass };
    }),
};

console.log(JSON.stringify(await checks[process.argv[2]]()));
