export * from './plain.ts';

// The seam, as in ../index.ts.
export { filter, map, take } from '../fast/async.ts';
