'use client';
import { usePopupAnchor } from '@lamella/base/autocomplete';
import type { ElementType, JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { AutocompleteMappedValue } from '../useAutocomplete';
import { useCombobox } from '../useAutocomplete/useCombobox';
import { autocompleteRecipe } from './Autocomplete.recipe';
import type { AutocompleteProps } from './Autocomplete.types';
import { fieldParams } from './field';
import { renderPopup } from './popup';

type Flag = boolean | undefined;

interface AutocompleteComponent {
  <
    Value,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    ChipComponent extends ElementType = 'div',
    Mapped extends AutocompleteMappedValue = AutocompleteMappedValue<FreeSolo>,
  >(
    props: AutocompleteProps<Value, Multiple, DisableClearable, FreeSolo, ChipComponent, Mapped> & {
      getOptionValue: (option: Value) => Mapped;
    },
  ): JSX.Element;
  // `styled` and `ComponentProps` see the last signature.
  <
    Value,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    ChipComponent extends ElementType = 'div',
  >(
    props: AutocompleteProps<Value, Multiple, DisableClearable, FreeSolo, ChipComponent>,
  ): JSX.Element;
}

/** A text field that suggests options as the user types. */
export const Autocomplete: AutocompleteComponent = defineComponent(
  autocompleteRecipe,
  (props, render) => {
    const { forcePopupIcon, fullWidth } = props;
    const combobox = useCombobox(props, 'Autocomplete');
    const { ref, anchor } = usePopupAnchor(combobox.open);
    const shownAt = combobox.open ? anchor : undefined;
    render.setState({
      expanded: Boolean(shownAt),
      focused: combobox.focused,
      fullWidth: Boolean(fullWidth),
      getOptionLabel: props.getOptionLabel ?? combobox.getOptionLabel,
      hasClearIcon: combobox.dirty && !props.disableClearable && !props.disabled && !props.readOnly,
      hasPopupIcon: forcePopupIcon === 'auto' ? !props.freeSolo : Boolean(forcePopupIcon),
      inputFocused: combobox.focusedTag < 0,
      popupOpen: combobox.open,
    });
    const params = fieldParams(props, render, combobox, { ref, fullWidth: fullWidth ?? true });
    return (
      <>
        {render.root(combobox.getRootProps, props.renderInput(params))}
        {shownAt && renderPopup({ props, render, combobox }, shownAt)}
      </>
    );
  },
  {
    deprecated: {
      ChipProps: 'slotProps.chip',
      ListboxComponent: 'slotProps.listbox.component',
      ListboxProps: 'slotProps.listbox',
      PaperComponent: 'slots.paper',
      PopperComponent: 'slots.popper',
      componentsProps: 'slotProps',
    },
  },
);
