import { around, chain, deep } from 'ghost-methods';
import { loop } from './loop.js';

const client = () => ({ a: { b: { method: (i) => i + 1 } } });

// It reads the path, as a logger would.
const passOn = ({ path, next }, i) => next(i) + path.length - 3;

/** A wrapper for a nested client as it is written by hand. */
function recursiveProxy(target, handler, above = []) {
  return new Proxy(target, {
    get(object, name) {
      const value = object[name];
      const path = [...above, name];
      if (typeof value === 'function') {
        return (...args) => handler({ path, next: (...passed) => value.apply(object, passed) }, ...args);
      }
      return typeof value === 'object' && value !== null ? recursiveProxy(value, handler, path) : value;
    },
  });
}

const reaching = (o) => loop((i) => o.a.b.method(i));

// It reads the path, so that neither side can skip making it.
const request = ({ path }, i) => i + path.length - 2;

/** A chained client as it is written by hand. */
function copyingProxy(handler, path = []) {
  return new Proxy(() => {}, {
    get: (_, name) =>
      typeof name === 'string' && name !== 'then' ? copyingProxy(handler, [...path, name]) : undefined,
    apply: (_, __, args) => handler({ path, name: path.at(-1) }, ...args),
  });
}

const calling = (api) => loop((i) => api.a.b.c(i));
const making = (make) => loop((i) => make(request).a.b.c(i));

export const cases = {
  'a recursive Proxy': () => reaching(recursiveProxy(client(), passOn)),
  '`o.a.b.method(1)` under `deep` with `around`': () => reaching(deep(client(), [around(/./, passOn)])),
  'a Proxy that copies its path': () => calling(copyingProxy(request)),
  '`api.a.b.c(1)` on a chain': () => calling(chain(request)),
  'making that Proxy, and one call': () => making(copyingProxy),
  'making a chain, and one call': () => making(chain),
};

export const rows = [
  ['a recursive Proxy'],
  ['`o.a.b.method(1)` under `deep` with `around`', 'a recursive Proxy', 1],
  ['a Proxy that copies its path'],
  ['`api.a.b.c(1)` on a chain', 'a Proxy that copies its path', 0.7],
  ['making a chain, and one call', 'making that Proxy, and one call', 2],
];
