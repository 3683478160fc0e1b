export { memoize, type MemoizeOptions } from './memoize.js';
export { refine } from './refine.js';
export { rescue, type RescueOptions } from './rescue.js';
export { trace, type TraceEvent } from './trace.js';
export { depth, nesting, trackDepth, type TrackedCall } from './track-depth.js';
