import { IconButton } from '../../buttons/IconButton/IconButton';
import { Chip } from '../../data-display/Chip/Chip';
import { ListSubheader } from '../../data-display/ListSubheader/ListSubheader';
import type { Render } from '../../engine/defineComponent';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { Popper } from '../../overlays/Popper/Popper';
import { Paper } from '../../surfaces/Paper/Paper';
import { fieldStyles, messageStyles, optionStyles, part } from './Autocomplete.styles';
import type { AutocompleteOwnerState } from './Autocomplete.types';

export type AutocompleteState = AutocompleteOwnerState<unknown, boolean, boolean, boolean>;
type StyleState = Omit<AutocompleteState, 'classes'>;

export const autocompleteRecipe = defineRecipe<StyleState>()('MuiAutocomplete', {
  props: {
    autoComplete: false,
    autoHighlight: false,
    autoSelect: false,
    blurOnSelect: false,
    clearIcon: undefined,
    clearOnBlur: undefined,
    clearOnEscape: false,
    clearText: 'Clear',
    closeText: 'Close',
    componentName: undefined,
    defaultValue: undefined,
    disableClearable: false,
    disableCloseOnSelect: false,
    disabled: false,
    disabledItemsFocusable: false,
    disableListWrap: false,
    disablePortal: false,
    disableVirtualization: false,
    filterOptions: undefined,
    filterSelectedOptions: false,
    forcePopupIcon: 'auto',
    freeSolo: false,
    fullWidth: undefined,
    getLimitTagsText: undefined,
    getOptionDisabled: undefined,
    getOptionKey: undefined,
    getOptionLabel: undefined,
    getOptionValue: undefined,
    groupBy: undefined,
    handleHomeEndKeys: undefined,
    id: undefined,
    includeInputInList: false,
    inputValue: undefined,
    isOptionEqualToValue: undefined,
    limitTags: -1,
    loading: false,
    loadingText: 'Loading…',
    multiple: false,
    noOptionsText: 'No options',
    onChange: undefined,
    onClose: undefined,
    onHighlightChange: undefined,
    onInputChange: undefined,
    onOpen: undefined,
    open: undefined,
    openOnFocus: false,
    openText: 'Open',
    options: undefined,
    popupIcon: undefined,
    readOnly: false,
    renderGroup: undefined,
    renderInput: undefined,
    renderOption: undefined,
    renderTags: undefined,
    renderValue: undefined,
    resetHighlightOnMouseLeave: false,
    selectOnFocus: undefined,
    size: 'medium',
    unstable_classNamePrefix: undefined,
    unstable_isActiveElementInListbox: undefined,
    value: undefined,
  },
  values: { size: ['small', 'medium'] },
  extraClasses: ['focusVisible'],
  slots: {
    root: {
      classes: ['expanded', 'focused', 'fullWidth', 'hasPopupIcon', 'hasClearIcon'],
      descendants: { tag: ['tagSize{Size}'], inputRoot: [], input: ['inputFocused'] },
      style: fieldStyles,
      variants: {
        fullWidth: { true: { width: '100%' } },
        size: { small: () => ({ [`& ${part('tag')}`]: { margin: 2, maxWidth: 'calc(100% - 4px)' } }) },
        inputFocused: (_theme, inputFocused) => ({ [`& ${part('input')}`]: { opacity: inputFocused ? 1 : 0 } }),
        multiple: { true: () => ({ [`& ${part('inputRoot')}`]: { flexWrap: 'wrap' } }) },
      },
    },
    inputRoot: { overrides: [] },
    input: { classes: ['inputFocused'], overrides: [] },
    chip: { tag: Chip, class: 'tag', classes: ['tagSize{Size}'], overrides: [] },
    endAdornment: { style: { position: 'absolute', insetInlineEnd: 0, top: '50%', transform: 'translate(0, -50%)' } },
    clearIndicator: { tag: IconButton, style: { marginInlineEnd: -2, padding: 4, visibility: 'hidden' } },
    popupIndicator: {
      tag: IconButton,
      classes: [{ popupIndicatorOpen: (state) => state.popupOpen }],
      style: { marginInlineEnd: -2, padding: 2 },
      variants: { popupOpen: { true: { transform: 'rotate(180deg)' } } },
    },
    popper: {
      tag: Popper,
      classes: [{ popperDisablePortal: (state) => state.disablePortal }],
      descendants: { option: [] },
      style: (theme) => ({ zIndex: tokensOf(theme).zIndex.modal }),
      variants: { disablePortal: { true: { position: 'absolute' } } },
    },
    paper: { tag: Paper, style: (theme) => ({ ...theme.typography.body1, overflow: 'auto' }) },
    status: { class: false },
    loading: { style: messageStyles },
    noOptions: { style: messageStyles },
    listbox: {
      tag: 'ul',
      style: (theme) => ({
        position: 'relative',
        maxHeight: '40vh',
        margin: 0,
        padding: '8px 0',
        overflow: 'auto',
        listStyle: 'none',
        [`& ${part('option')}`]: optionStyles(theme),
      }),
    },
    option: { overrides: [] },
    groupLabel: {
      tag: ListSubheader,
      style: (theme) => ({ top: -8, backgroundColor: tokensOf(theme).palette.background.paper }),
    },
    groupUl: { tag: 'ul', style: () => ({ padding: 0, [`& ${part('option')}`]: { paddingInlineStart: 24 } }) },
  },
});

export type AutocompleteRender = Render<StyleState, NonNullable<typeof autocompleteRecipe.types>['slot']>;
export type AutocompleteClassKey = ClassKeyOf<typeof autocompleteRecipe>;
export interface AutocompleteClasses extends Record<AutocompleteClassKey, string> {}
export const autocompleteClasses: AutocompleteClasses = classesOf(autocompleteRecipe);
export const getAutocompleteUtilityClass = utilityClassOf(autocompleteRecipe);
