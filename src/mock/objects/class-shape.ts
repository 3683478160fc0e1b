import { isMethod } from '../../core/support/reflect.js';
import { dynamic, hide } from '../../index.js';

/** What a mock takes from a class. */
export interface ClassShape {
  /** Inherits from the class, for `instanceof`, but lets none of its code run. */
  readonly prototype: object;
  readonly methods: readonly string[];
  /** Its methods and its accessors. */
  readonly names: readonly string[];
}

// As spies that return nothing, these would hang `await` and empty `JSON.stringify`.
const MISLEADING = ['then', 'toJSON'];

/** Reads the members of a class. Neither its constructor nor any getter runs. */
export function shapeOf(type: { prototype: object }): ClassShape {
  const members = new Map<string | symbol, unknown>();
  for (let holder: object | null = type.prototype; holder; holder = Reflect.getPrototypeOf(holder)) {
    for (const key of Reflect.ownKeys(holder)) {
      if (!members.has(key)) members.set(key, Reflect.getOwnPropertyDescriptor(holder, key)!.value);
    }
  }

  const cover = Object.create(type.prototype) as object;
  const names: string[] = [];
  for (const key of members.keys()) {
    if (typeof key === 'string' && !(key in Object.prototype)) names.push(key);
    else if (key !== 'constructor') {
      const plain = Reflect.getOwnPropertyDescriptor(Object.prototype, key);
      Reflect.defineProperty(cover, key, plain ?? { value: undefined, writable: true });
    }
  }
  return {
    prototype: dynamic(cover, [hide(names)], { receiver: 'proxy' }),
    methods: names.filter((name) => isMethod(members.get(name)) && !MISLEADING.includes(name)),
    names,
  };
}
