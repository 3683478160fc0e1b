export { RecordNotFoundError, TooManyRecordsError } from './calls/errors.js';
export { checkSource } from './check/check-source.js';
export { finderRule, finders } from './finders.js';

export type { AsyncSource, Condition, Order, Query, Source, Value } from './query.js';
export type { FinderMethods, Finders } from './types/finders.js';
export type { FinderOptions } from './types/options.js';
