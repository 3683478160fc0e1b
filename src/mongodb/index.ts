export { mongoSource } from './source.js';
