export { createFilterOptions } from '../useAutocomplete';
export type {
  AutocompleteChangeDetails,
  AutocompleteChangeReason,
  AutocompleteCloseReason,
  AutocompleteInputChangeReason,
  AutocompleteMappedValue,
  AutocompleteValue,
} from '../useAutocomplete';
export { Autocomplete as default } from './Autocomplete';
export {
  autocompleteClasses,
  getAutocompleteUtilityClass,
  type AutocompleteClasses,
  type AutocompleteClassKey,
} from './Autocomplete.recipe';
export type * from './Autocomplete.types';
