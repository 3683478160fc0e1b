import type { RawRule } from '../dispatch/model.js';
import { layerOf } from '../dispatch/provenance.js';
import { chainOf, ownerIn } from '../dispatch/rule-list.js';
import { checkArguments } from '../proxy/dynamic.js';
import type { Layer } from '../proxy/layer.js';
import { needsTarget } from '../proxy/receiver.js';
import { standInFor } from '../proxy/stand-in.js';
import type { Deep } from '../types/deep.js';
import type { DeepRules, PathsExist, SomeRule } from '../types/deep-rules.js';
import type { Attached } from '../types/dynamic.js';
import type { NotOneRule } from '../types/hints.js';
import type { DynamicOptions } from '../types/rules.js';
import { Branch } from './branch.js';
import { rulesAt } from './paths.js';
import { DeepTraps, type Grow } from './traps.js';

// Past this many names, a cycle leads back to its own start. Code that walks an object could not find it otherwise.
const MAX_CYCLIC_PATH = 4;

/**
 * Like `dynamic`, but the rules hold on everything that is reached by reading properties.
 *
 * @example
 * ```ts
 * import { around, deep } from 'ghost-methods';
 *
 * const client = deep({ users: { list: () => ['Ada'] } }, [
 *   around(/./, ({ path, next }) => (console.log(path.join('.')), next())),
 * ]);
 * client.users.list(); // => users.list
 * ```
 */
export function deep<Target extends object, const Rules extends readonly SomeRule[]>(
  target: Target,
  rules: NotOneRule & Rules & DeepRules & NoInfer<PathsExist<Target, Rules>>,
  options?: DynamicOptions,
): Deep<Target, Attached<Rules>>;
export function deep(target: object, given: unknown, options?: DynamicOptions): object {
  checkArguments('deep', target, given, options);
  const rules: readonly RawRule[] = [...given];
  const beneath = layerOf<Layer>(target);
  const label = options?.name === '' ? undefined : options?.name;
  const { strict = false, receiver } = options ?? {};

  function proxyFor(value: object, callee: unknown, path: readonly string[], parent?: Branch): object {
    // A mock stays one to `mockClear` and the like.
    const chain = chainOf(rulesAt(rules, path), undefined, label, ownerIn(layerOf(value)?.chain));
    const name = parent ? [label ?? [], path].flat().join('.') : (label ?? beneath?.name);
    const onTarget = receiver !== 'proxy' || needsTarget(value);
    const branch = new Branch(value, chain, { name, strict, onTarget }, path, parent);
    return (branch.self = new Proxy(standInFor(branch), new DeepTraps(branch, grow, callee)));
  }

  const grow: Grow = (parent, name, value, callee) => {
    const isTooLong = parent.path.length >= MAX_CYCLIC_PATH && typeof value === 'object';
    for (let above: Branch | undefined = parent; isTooLong && above; above = above.parent) {
      if (above.target === value) return above.self;
    }
    return proxyFor(value, callee, Object.freeze([...parent.path, name]), parent);
  };

  return proxyFor(target, target, []);
}
