export { createFilterOptions } from '@lamella/base/autocomplete';
export type {
  AutocompleteChangeReason,
  AutocompleteCloseReason,
  AutocompleteHighlightChangeReason,
  AutocompleteInputChangeReason,
  CreateFilterOptionsConfig,
  FilterOptionsState,
} from '@lamella/base/autocomplete';
export { useAutocomplete as default, useAutocomplete } from './useAutocomplete';
export type * from './useAutocomplete.types';
