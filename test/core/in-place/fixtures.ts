import { types } from 'node:util';
import { rule } from 'ghost-methods';

export const mark =
  (text: string) =>
  ({ next }: any, ...args: unknown[]) =>
    `${text}(${next(...args)})`;
export const lineage = (object: object | null): object[] =>
  object ? [object, ...lineage(Object.getPrototypeOf(object))] : [];
export const hasProxy = (object: object) => lineage(object).some(types.isProxy);
export const stateOf = (object: object) =>
  lineage(object).map((one) => [one, Reflect.ownKeys(one), Object.getOwnPropertyDescriptors(one)]);

/** The names that are found before any Proxy is reached. */
export function ordinary(object: object) {
  const chain = lineage(object);
  return chain.slice(0, chain.findIndex(types.isProxy)).flatMap((one) => Object.getOwnPropertyNames(one));
}

export function animal(): any {
  return class Animal {
    #legs = 4;
    static kind() {
      return this.name;
    }
    legs() {
      return this.#legs;
    }
    describe(this: any) {
      return `${this.legs()} ${this.say_hi?.()}`;
    }
  };
}
export const say = rule('say_{word}', ({ groups }) => groups.word);
