import fc from 'fast-check';
import { dynamic, mixin, patch } from 'ghost-methods';
import { expect, test } from 'vitest';
import { Model, type RuleSpec } from './model.js';
import { compare, layer, members, name, NAMES, ruleFor, value } from './random.js';

const step = fc.oneof(
  fc.record({ do: fc.constantFrom('look', 'assign', 'delete'), name, value }),
  fc.record({ do: fc.constantFrom('flip', 'restore'), index: fc.nat(1) }),
  fc.record({ do: fc.constant('layer'), layer }),
);

test.each(['dynamic', 'mixin', 'patch of a prototype', 'patch of an object'])(
  '%s agrees with the model',
  (how) => {
    const property = fc.property(
      members,
      members,
      fc.array(layer, { minLength: 1, maxLength: 2 }),
      fc.array(step, { maxLength: 12 }),
      (inherited, own, layers, steps) => {
        const model = new Model();
        const sets: string[] = [];
        const Parent = class {};
        const Base = class extends Parent {};
        let object: any = new Base();
        const holder = how === 'dynamic' || how === 'patch of an object' ? object : Base.prototype;
        Object.assign(Parent.prototype, Object.fromEntries(inherited));
        Object.assign(holder, Object.fromEntries(own));
        [model.inherited, model.own] = [new Map(inherited), new Map(own)];

        const patches: (() => void)[] = [];
        const mixed: any[] = [];
        let count = 0;
        function add(specs: Omit<RuleSpec, 'id'>[]) {
          const added = specs.map((each) => ({
            ...each,
            id: `r${count++}`,
            flag: each.kind === 'suffix' ? undefined : each.flag,
          }));
          const rules = added.map((each) => ruleFor(each, model, sets));
          model.rules.unshift(...added);
          if (how === 'dynamic') object = dynamic(object, rules);
          else if (how === 'mixin') {
            mixed.unshift(...rules);
            object = Object.defineProperties(
              new (mixin(Base, mixed))(),
              Object.getOwnPropertyDescriptors(object),
            );
          } else {
            const { restore } = patch(holder, rules);
            patches.push(
              () => (restore(), (model.rules = model.rules.filter((each) => !added.includes(each)))),
            );
          }
        }

        // An assignment stands in front of the rules. A new layer or patch takes it in as one more real member.
        function settle() {
          if (holder === Base.prototype) return;
          for (const [key, given] of model.above) model.own.set(key, given);
          model.above.clear();
        }

        // A suffixed ghost that has become an ordinary method stays one, whatever becomes of its base.
        function outlivesBase(key: string) {
          return (
            how === 'patch of an object' && model.matching(`${key}_x`).some(({ kind }) => kind === 'suffix')
          );
        }

        function assign(key: string, given: unknown) {
          if (typeof given !== 'function' && outlivesBase(key)) return;
          const found = model.find(key);
          const setter = found && 'set' in found ? found.set : undefined;
          const isInstance = holder === Base.prototype;
          // Writing over a hidden name of the very object that has the rules is for the example tests.
          if (!setter && !isInstance && model.isHidden(key)) return;
          sets.length = 0;
          object[key] = given;
          expect(sets).toEqual(setter ? [setter] : []);
          if (setter) return;
          model.above.set(key, given);
          if (!isInstance) model.own.set(key, given);
        }

        function remove(key: string) {
          if (holder !== Base.prototype && model.isHidden(key)) return;
          // On a patched object, a rule with an exact name is itself an own property.
          if (how === 'patch of an object' && model.matching(key).length) return;
          delete object[key];
          model.above.delete(key);
          if (holder !== Base.prototype) model.own.delete(key);
        }

        layers.forEach(add);
        for (const each of steps as any[]) {
          if (each.do === 'look') compare(object, model, each.name);
          if (each.do === 'assign') assign(each.name, each.value);
          if (each.do === 'delete') remove(each.name);
          if (each.do === 'flip') model.flags[each.index] = !model.flags[each.index];
          if (each.do === 'layer') (settle(), add(each.layer));
          if (each.do === 'restore' && patches[each.index]) (settle(), patches.splice(each.index, 1)[0]());
        }
        for (const key of NAMES) compare(object, model, key);
      },
    );
    fc.assert(property, { seed: 20, numRuns: process.env.CI ? 1000 : 200 });
  },
);
