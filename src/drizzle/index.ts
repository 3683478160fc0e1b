export { drizzleSource } from './source.js';
