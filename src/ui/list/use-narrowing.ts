import { useState } from 'preact/hooks';

export interface Narrowing<Filter> {
  query: string;
  filter: Filter;
  /** For the list, which starts again at its top when this changes. */
  listKey: string;
  setQuery(query: string): void;
  setFilter(filter: Filter): void;
}

/** The search and the filter that a list is seen through. */
export function useNarrowing<Filter extends string>(
  initial: Filter,
): Narrowing<Filter> {
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState(initial);
  return { query, filter, listKey: `${filter} ${query}`, setQuery, setFilter };
}
