/** The names that no open-ended pattern matches, besides those that the functions below add. */
export const RESERVED: readonly string[] = [
  // The language and module loaders: `await`, `JSON.stringify`, default imports.
  'then',
  'toJSON',
  '__esModule',
  // Jest, Vitest and Chai, to spot matchers, custom printers, spies and DOM nodes.
  'asymmetricMatch',
  'inspect',
  '_isMockFunction',
  'nodeType',
  'tagName',
  'hasAttribute',
  // React, to spot elements.
  '$$typeof',
  // NestJS, which calls these on every provider that has them.
  'onModuleInit',
  'onModuleDestroy',
  'onApplicationBootstrap',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
];

/** Whether a regex or a template leaves the method of this name unwrapped. */
export function isNeverWrapped(name: string): boolean {
  // Test runners look for Immutable.js under `@@`, and Vue keeps its flags under `__v_`.
  return name in Object.prototype || RESERVED.includes(name) || /^(@@|__v_)/.test(name);
}

/** The names that an open-ended pattern leaves alone, given a rule's option `reserved`. */
export function exemptionFor(reserved: readonly string[]): (name: string) => boolean {
  return (name) => name in Object.prototype || reserved.includes(name);
}

/** Whether runtimes and tools read this name on any object they meet, so that it must not appear by accident. */
export function isReserved(name: string): boolean {
  // Angular calls this on every provider that has it. Programs already wrap a real one by pattern.
  return name === 'ngOnDestroy' || isNeverWrapped(name);
}
