// The object beneath what `finders` returns. Tools do not see ghosts, so this is all that they have to go by.

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const IDENTITY = Symbol('finders');

/** Gives the finders that an object is, or is a copy of, and how to print them. */
type Identity = () => { readonly finders: object; readonly text: string };

// Deep equality compares a function by reference, so this one key tells two finders apart.
function mark(object: object, identity: Identity): void {
  Object.defineProperty(object, IDENTITY, {
    value: identity,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** A class, because MobX and immer take a plain object for data, and put a copy of its keys in its place. */
export class Finders {
  constructor(identity: Identity) {
    mark(this, identity);
  }

  // lodash clones by assigning each key to a new object of the same prototype. That one then inherits the ghosts.
  set [IDENTITY](identity: Identity) {
    mark(this, identity);
    Object.setPrototypeOf(this, identity().finders);
  }

  [INSPECT](): string {
    return Object.hasOwn(this, IDENTITY) ? this[IDENTITY]().text : 'Finders {}';
  }
}
