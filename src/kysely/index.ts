export { columnsOf } from './columns.js';
export { kyselySource } from './source.js';
