// Which real methods would fail with a proxy as their `this`. Only their source text shows it.
import { codeOf } from '../support/code-of.js';
import { lineage, ownProperty, sourceOf } from '../support/reflect.js';

// All built-ins but these two keep their state in internal slots.
const HAS_SLOTS = /^\s*function (?!Object\(|Array\()[^{]*\{\s*\[native code/;
// `#private`, as written and as esbuild, TypeScript, Babel and swc spell it for older engines.
const USES_PRIVATE = /\.#[\p{L}_$]|#[\p{L}\w$]+ in |__private[A-Z]|classPrivate|_class_private_/u;
const DECLARES_PRIVATE_STATIC = /\bstatic[\s\w*]{0,9}#/;
// Compiled, a private static is no longer declared. It shows as a helper that a static method gives its `this`.
const USES_COMPILED_PRIVATE =
  /(?:__private[A-Z]|class(?:Static)?Private|ClassBrand|_class_static_private_)[\w.)]*\((?:[\w$]+, ?)?_?this/;

function hasInCode(value: unknown, pattern: RegExp): boolean {
  const source = sourceOf(value);
  return pattern.test(source) && pattern.test(codeOf(source));
}

// A built-in iterator has no constructor to go by, so `next` is read too.
function hidesState(prototype: object): boolean {
  return ['constructor', 'next'].some((key) => {
    const value: unknown = ownProperty(prototype, key)?.value;
    return HAS_SLOTS.test(sourceOf(value)) || hasInCode(value, USES_PRIVATE);
  });
}

function hidesStatics(type: object): boolean {
  if (hasInCode(type, DECLARES_PRIVATE_STATIC)) return true;
  return Reflect.ownKeys(type).some((key) => {
    const own = ownProperty(type, key) ?? {};
    // A nested class has its own `this`.
    const functions = [own.value, own.get, own.set].filter((each) => !sourceOf(each).startsWith('class'));
    return functions.some((each) => hasInCode(each, USES_COMPILED_PRIVATE));
  });
}

const classVerdicts = new WeakMap<object, boolean>();
const prototypeVerdicts = new WeakMap<object, boolean>();

function anyAlong(
  start: object,
  verdicts: WeakMap<object, boolean>,
  test: (one: object) => boolean,
): boolean {
  let verdict = verdicts.get(start);
  if (verdict === undefined) verdicts.set(start, (verdict = lineage(start).some(test)));
  return verdict;
}

/** Whether all of an object's methods should run on the object itself. Each class is read once. */
export function needsTarget(target: object): boolean {
  if (typeof target === 'function') return anyAlong(target, classVerdicts, hidesStatics);
  return anyAlong(Reflect.getPrototypeOf(target) ?? Object.prototype, prototypeVerdicts, hidesState);
}

// A Node stream's iterator compares its `this` with the emitter of each event, and would wait for ever.
function iteratesStream(method: unknown): boolean {
  return sourceOf(method).includes('streamToAsyncIterator(this');
}

/** Whether one method needs the object itself, though the others run on the proxy. */
export function insistsOnTarget(key: string | symbol, method: unknown): boolean {
  // Every read of a member comes here, and V8 compares keys far faster once it knows that they are strings.
  if (typeof key === 'symbol') return key === Symbol.asyncIterator && iteratesStream(method);
  switch (key) {
    // `String(fn)` shows the source only on the function itself.
    case 'toString':
      return method === Function.prototype.toString;
    case 'iterator':
      return iteratesStream(method);
    // An HTTP request or response of Node writes to its socket only if that names its `this`.
    case 'end':
    case '_writeRaw':
    case 'assignSocket':
    case 'detachSocket':
      return /\._httpMessage =+ this/.test(sourceOf(method));
    default:
      return false;
  }
}
