// Layers, patches, restores, assignments and spies, all on one object.
import fc from 'fast-check';
import { dynamic, patch, respondsTo } from 'ghost-methods';
import { expect, test, vi } from 'vitest';
import { Model, type RuleSpec } from './model.js';
import { compare, ruleFor, value } from './random.js';

// Few names, so that the steps meet.
const NAMES = ['a', 'a_x'];
const name = fc.constantFrom('a', 'a', 'a', 'a_x');
const members = fc.array(fc.tuple(name, value), { maxLength: 1 });
const spec = fc.record({
  kind: fc.constantFrom('rule', 'attribute', 'attribute', 'attribute', 'around', 'around', 'suffix', 'hide'),
  pattern: fc.constantFrom(/a/, ['a'], ['a']),
  flag: fc.constantFrom(undefined, undefined, undefined, 0, 1),
  callsNext: fc.constantFrom(true, true, false),
});
const step = fc.record({
  do: fc.constantFrom(...'layer layer patch patch restore restore flip assign spy spy unspy'.split(' ')),
  specs: fc.array(spec, { minLength: 1, maxLength: 2 }),
  index: fc.nat(1),
  name,
  value,
});

const resultOf = (object: any, key: string) =>
  typeof object[key] === 'function' ? object[key]() : object[key];

class World {
  model = new Model();
  target: any;
  /** Newest first, like the three lists after it. */
  layers: any[];
  layerRules: RuleSpec[] = [];
  patches: { specs: RuleSpec[]; restore: () => void }[] = [];
  spies: { mockRestore: () => void }[] = [];
  /** The model leaves out the names that were assigned or spied on. */
  touched = new Set<string>();
  count = 0;

  constructor(inherited: [string, unknown][], own: [string, unknown][]) {
    this.target = Object.assign(Object.create(Object.fromEntries(inherited)), Object.fromEntries(own));
    this.layers = [dynamic(this.target, [])];
    [this.model.inherited, this.model.own] = [new Map(inherited), new Map(own)];
  }

  rulesFor(given: RuleSpec[]) {
    const specs = given.map((each) => ({
      ...each,
      id: `r${this.count++}`,
      flag: each.kind === 'suffix' ? undefined : each.flag,
    }));
    return { specs, rules: specs.map((each) => ruleFor(each, this.model, [])) };
  }

  layer(step: any) {
    const { specs, rules } = this.rulesFor(step.specs);
    this.layerRules.unshift(...specs);
    this.layers.unshift(dynamic(this.layers[0], rules));
  }

  patch(step: any) {
    // A patch's suffix cannot see a layer's methods, which the model does not know.
    const { specs, rules } = this.rulesFor(step.specs.filter(({ kind }: RuleSpec) => kind !== 'suffix'));
    this.patches.unshift({ specs, restore: patch(this.target, rules).restore });
  }

  restore({ index }: any) {
    this.patches.splice(index, 1)[0]?.restore();
  }

  flip({ index }: any) {
    this.model.flags[index] = !this.model.flags[index];
  }

  assign({ name, value }: any) {
    const kinds = this.model.matching(name).map(({ kind }) => kind);
    if (kinds.includes('hide') || kinds.includes('attribute')) return;
    this.touched.add(name);
    this.layers[0][name] = value;
    expect(resultOf(this.layers[0], name)).toBe(typeof value === 'function' ? value() : value);
  }

  spy({ name, index }: any) {
    const spied = this.layers[index];
    if (!respondsTo(spied, name) || this.touched.has(name) || this.model.isHidden(name)) return;
    // Vitest calls through to a descriptor. A layer gives its own only for the target's own members.
    if (name in this.target && !(this.model.own.has(name) && Object.hasOwn(this.target, name))) return;
    const before = resultOf(spied, name);
    const isMember = name in this.target && !this.model.matching(name).some(({ kind }) => kind === 'rule');
    const beforeOnTop = isMember && resultOf(this.layers[0], name);
    const spy = vi.spyOn(spied, name);
    this.spies.unshift(spy);
    this.touched.add(name);
    expect([resultOf(spied, name), spy.mock.calls.length]).toEqual([before, 1]);
    expect(isMember && resultOf(this.layers[0], name)).toBe(beforeOnTop);
  }

  unspy({ index }: any) {
    this.spies.splice(index, 1)[0]?.mockRestore();
  }

  take(step: any) {
    (this as any)[step.do](step);
    this.model.rules = [...this.layerRules, ...this.patches.flatMap(({ specs }) => specs)];
  }

  check() {
    const isModelled = (key: string) => ![...this.touched].some((base) => key.startsWith(base));
    for (const key of NAMES.filter(isModelled)) compare(this.layers[0], this.model, key);
  }

  look() {
    return [...this.layers, this.target].map((each) =>
      NAMES.map((key) => [key in each, resultOf(each, key)]),
    );
  }
}

test('an object agrees with the model at each step, and looking at it changes nothing', () => {
  const property = fc.property(
    members,
    members,
    fc.array(step, { maxLength: 10, size: 'max' }),
    (inherited, own, steps) => {
      const [watched, unwatched] = [new World(inherited, own), new World(inherited, own)];
      for (const each of steps) {
        watched.take(each);
        watched.check();
        watched.look();
        unwatched.take(each);
      }
      expect(watched.look()).toEqual(unwatched.look());
    },
  );
  fc.assert(property, { seed: 17, numRuns: process.env.CI ? 2000 : 300 });
});
