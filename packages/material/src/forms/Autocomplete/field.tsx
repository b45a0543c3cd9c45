import type { ReactNode, Ref } from 'react';
import { ArrowDropDownIcon } from '../../data-display/icons/ArrowDropDownIcon';
import { CloseIcon } from '../../data-display/icons/CloseIcon';
import { itemProps, tagProps, type Combobox } from '../useAutocomplete/useCombobox';
import type { AutocompleteRender, AutocompleteState } from './Autocomplete.recipe';
import type { AutocompleteRenderInputParams } from './Autocomplete.types';

// Constant elements, which React does not render again.
const CLEAR_ICON = <CloseIcon fontSize="small" />;
const POPUP_ICON = <ArrowDropDownIcon />;

function renderItems(props: AutocompleteState, render: AutocompleteRender, combobox: Combobox): ReactNode {
  const { disabled, multiple, renderTags, renderValue, size } = props;
  const { value } = combobox;
  if (multiple ? !Array.isArray(value) || value.length === 0 : !renderValue || value === null || value === undefined) {
    return undefined;
  }
  const styled = (getProps: typeof tagProps) => (item?: { index?: number }) => ({
    className: render.classOf('chip'),
    disabled,
    ...getProps(combobox, props, item?.index ?? 0),
  });
  if (multiple && renderTags) return renderTags(value as unknown[], styled(tagProps) as never, props);
  if (renderValue) return renderValue(value as never, styled(itemProps) as never, props);
  return (value as unknown[]).map((item, index) => {
    const found = combobox.getOptionFromValue(item);
    const label = found ? combobox.getOptionLabel(found.option) : String(item);
    return render.chip({ label, size, disabled, ...tagProps(combobox, props, index) });
  });
}

function withinLimit(tags: ReactNode, props: AutocompleteState, render: AutocompleteRender): ReactNode {
  const { limitTags = -1, getLimitTagsText = (more) => `+${more}` } = props;
  if (props.focused || limitTags < 0 || !Array.isArray(tags) || tags.length <= limitTags) return tags;
  return [
    ...tags.slice(0, limitTags),
    <span key="more" className={render.classOf('chip')}>
      {getLimitTagsText(tags.length - limitTags)}
    </span>,
  ];
}

function renderButtons(props: AutocompleteState, render: AutocompleteRender, combobox: Combobox): ReactNode {
  const { clearIcon = CLEAR_ICON, popupIcon = POPUP_ICON, clearText, disabled } = props;
  const toggleText = combobox.open ? props.closeText : props.openText;
  return render.endAdornment(
    null,
    props.hasClearIcon &&
      render.clearIndicator(combobox.getClearProps({ 'aria-label': clearText, title: clearText }), clearIcon),
    props.hasPopupIcon &&
      render.popupIndicator(
        combobox.getToggleProps({ disabled, 'aria-label': toggleText, title: toggleText }),
        popupIcon,
      ),
  );
}

/** What `renderInput` gets. */
export function fieldParams(
  props: AutocompleteState,
  render: AutocompleteRender,
  combobox: Combobox,
  field: { ref: Ref<HTMLElement>; fullWidth: boolean },
): AutocompleteRenderInputParams {
  const inputLabel = combobox.getLabelProps();
  const htmlInput = combobox.getInputProps({ className: render.classOf('input'), readOnly: props.readOnly });
  const input = {
    ref: field.ref,
    className: render.classOf('inputRoot'),
    startAdornment: withinLimit(renderItems(props, render, combobox), props, render),
    ...((props.hasClearIcon || props.hasPopupIcon) && { endAdornment: renderButtons(props, render, combobox) }),
    onMouseDown: ((event) => {
      if (event.target === event.currentTarget) htmlInput.onMouseDown?.(event);
    }) satisfies typeof htmlInput.onMouseDown,
  };
  const params = {
    id: combobox.id,
    disabled: props.disabled,
    fullWidth: field.fullWidth,
    size: props.size === 'small' ? 'small' : undefined,
    InputLabelProps: inputLabel,
    InputProps: input,
    inputProps: htmlInput,
  };
  // Hidden from a spread, where it would outrank an `InputProps` that the user has extended.
  return Object.defineProperty(params, 'slotProps', {
    value: { inputLabel, input, htmlInput },
  }) as unknown as AutocompleteRenderInputParams;
}
