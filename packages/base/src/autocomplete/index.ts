export type * from './autocomplete.types';
export {
  createFilterOptions,
  type AutocompleteGroup,
  type CreateFilterOptionsConfig,
  type FilterOptionsState,
} from './filterOptions';
export type { HighlightHandle } from './Highlighter';
export * from './useAutocomplete';
export * from './usePopupAnchor';
