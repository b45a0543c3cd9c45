/** What the provider and the script before it must agree on. Users' browsers hold values under these keys. */
export const SCHEME_CONFIG = {
  attribute: 'data-mui-color-scheme',
  colorSchemeStorageKey: 'mui-color-scheme',
  modeStorageKey: 'mui-mode',
};
