export { chain } from './core/chain/chain.js';
export { deep } from './core/deep/deep.js';
export { NoMethodError } from './core/dispatch/errors.js';
export { mixin } from './core/in-place/mixin.js';
export { patch } from './core/in-place/patch.js';
export { dynamic } from './core/proxy/dynamic.js';
export { explain, ghostsOf, respondsTo, send, unwrap } from './core/reflection.js';
export { prefix, suffix } from './core/rules/affix.js';
export { around } from './core/rules/around.js';
export { attribute } from './core/rules/attribute.js';
export { forward } from './core/rules/forward.js';
export { hide } from './core/rules/hide.js';
export { rule } from './core/rules/rule.js';
export { template } from './core/rules/template/template.js';
export { typed } from './core/rules/typed.js';

export type { Chained } from './core/types/chain.js';
export type { Deep } from './core/types/deep.js';
export type { Dynamic, Mixed } from './core/types/dynamic.js';
export type { Layered, Unwrapped } from './core/types/layered.js';
export type {
  Call,
  DynamicOptions,
  Explanation,
  Handler,
  Match,
  Patch,
  Pattern,
  Recovered,
  Rule,
  RuleOptions,
} from './core/types/rules.js';
