// The engine and the index, which a page loads only when the reader starts to search.
import index from '@generated/search/default/index.json';
import { openIndex } from './search.ts';

export const search = openIndex(index);
