/** The members that every object has. They stay reserved whatever the option `reserved` lists. */
export type Inherited =
  keyof typeof Object.prototype | '__proto__' | `__${'define' | 'lookup'}${'G' | 'S'}etter__`;

/** The other names that runtimes and tools read on any object. The list and its reasons are in dispatch/reserved.ts. */
export type Reserved =
  | 'then'
  | 'toJSON'
  | '__esModule'
  | 'asymmetricMatch'
  | 'inspect'
  | '_isMockFunction'
  | 'nodeType'
  | 'tagName'
  | 'hasAttribute'
  | '$$typeof'
  | 'onModuleInit'
  | 'onModuleDestroy'
  | 'onApplicationBootstrap'
  | 'beforeApplicationShutdown'
  | 'onApplicationShutdown'
  | 'ngOnDestroy'
  | `@@${string}`
  | `__v_${string}`;
