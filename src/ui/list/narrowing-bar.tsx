import type { ComponentChildren, JSX } from 'preact';
import { SearchField } from '../controls/search-field';
import { Select } from '../controls/select';
import { Toolbar } from '../layout/toolbar';
import type { Narrowing } from './use-narrowing';

interface Props<Filter> {
  narrowing: Narrowing<Filter>;
  searchLabel: string;
  filterLabel: string;
  filters: readonly { value: Filter; text: string }[];
  /** Comes before the search. */
  children?: ComponentChildren;
}

export function NarrowingBar<Filter>(props: Props<Filter>): JSX.Element {
  const { query, filter, setQuery, setFilter } = props.narrowing;
  return (
    <Toolbar>
      {props.children}
      <SearchField label={props.searchLabel} value={query} onInput={setQuery} />
      <Select
        label={props.filterLabel}
        options={props.filters}
        value={filter}
        onChange={setFilter}
      />
    </Toolbar>
  );
}
