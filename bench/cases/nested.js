import { chain } from 'ghost-methods';
import { loop } from './loop.js';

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
  'a Proxy that copies its path': () => calling(copyingProxy(request)),
  '`api.a.b.c(1)` on a chain': () => calling(chain(request)),
  'making that Proxy, and one call': () => making(copyingProxy),
  'making a chain, and one call': () => making(chain),
};

export const rows = [
  ['a Proxy that copies its path'],
  ['`api.a.b.c(1)` on a chain', 'a Proxy that copies its path', 0.7],
  ['making a chain, and one call', 'making that Proxy, and one call', 2],
];
