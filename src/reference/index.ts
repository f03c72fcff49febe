export * from './plain.ts';

// The one seam. These stand in for their plain twins, and no caller can tell. Without this line the
// library is slower and otherwise the same.
export { count, enumerate, filter, map, range, reduce, zip } from './fast/index.ts';
