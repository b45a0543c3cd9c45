'use client';
import type { AutocompleteOptionProps, UsePopupAnchorResult } from '@lamella/base/autocomplete';
import { useVirtualOptions } from '@lamella/base/virtualOptions';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import type { Combobox } from '../useAutocomplete/useCombobox';
import type { AutocompleteRender, AutocompleteState } from './Autocomplete.recipe';
import type { AutocompleteRenderGroupParams } from './Autocomplete.types';

/** A longer list renders only the options near view. */
const LONGEST_PLAIN_LIST = 1000;

interface Parts {
  props: AutocompleteState;
  render: AutocompleteRender;
  combobox: Combobox;
}

const keepFocus = (event: MouseEvent): void => event.preventDefault();

function optionRenderer(
  { props, render, combobox }: Parts,
  getProps: (index: number) => AutocompleteOptionProps,
): (index: number) => ReactNode {
  const { options, inputValue } = combobox;
  const className = render.classOf('option');
  return (index) => {
    const { key, ...own } = getProps(index);
    if (!props.renderOption) {
      return (
        <li key={key} {...own} className={className}>
          {combobox.getOptionLabel(options[index])}
        </li>
      );
    }
    const state = { index, inputValue, selected: own['aria-selected'] === true };
    return props.renderOption({ key, ...own, className }, options[index], state, props);
  };
}

/** A short list keeps Material UI's markup, which gives its groups no roles. */
function renderGroup({ props, render }: Parts, params: AutocompleteRenderGroupParams, withRoles: boolean): ReactNode {
  if (props.renderGroup) return props.renderGroup(params);
  const { key, group, children } = params;
  return (
    <li key={key} {...(withRoles && { role: 'group', 'aria-label': group })}>
      {render.groupLabel({ component: 'div', 'aria-hidden': withRoles || undefined }, group)}
      {render.groupUl(withRoles ? { role: 'presentation' } : null, children)}
    </li>
  );
}

function renderAllOptions(parts: Parts): ReactNode[] {
  const { options, groups, getOptionProps } = parts.combobox;
  const renderOption = optionRenderer(parts, getOptionProps);
  if (!groups) return options.map((_option, index) => renderOption(index));
  return groups.map(({ key, group, index: first, options: members }) =>
    renderGroup(parts, { key, group, children: members.map((_option, offset) => renderOption(first + offset)) }, false),
  );
}

function VirtualOptions(parts: Parts): ReactElement {
  const { indexes, groups, startSpacerProps, endSpacerProps, getOptionProps } = useVirtualOptions(parts.combobox);
  const renderOption = optionRenderer(parts, getOptionProps);
  return (
    <>
      <li {...startSpacerProps} />
      {groups?.map(({ key, group, indexes: own }) =>
        renderGroup(parts, { key, group, children: own.map(renderOption) }, true),
      ) ?? indexes.map(renderOption)}
      <li {...endSpacerProps} />
    </>
  );
}

function renderListbox(parts: Parts): ReactNode {
  const { props, render, combobox } = parts;
  const virtual =
    combobox.options.length > LONGEST_PLAIN_LIST &&
    !props.disableVirtualization &&
    !props.slots?.listbox &&
    !render.propsOf('listbox').component;
  return render.listbox(combobox.getListboxProps, virtual ? <VirtualOptions {...parts} /> : renderAllOptions(parts));
}

function renderStatus({ props, render, combobox }: Parts): ReactNode {
  let message: ReactNode = null;
  if (combobox.options.length === 0) {
    message = props.loading
      ? render.loading(null, props.loadingText)
      : render.noOptions({ role: 'presentation', onMouseDown: keepFocus }, props.noOptionsText);
  }
  const announced = props.slots?.status || props.slotProps?.status;
  return announced ? render.status({ role: 'status', 'aria-live': 'polite', 'aria-atomic': true }, message) : message;
}

export function renderPopup(parts: Parts, anchor: NonNullable<UsePopupAnchorResult['anchor']>): ReactNode {
  const { props, render, combobox } = parts;
  const hasOptions = combobox.options.length > 0;
  if (!hasOptions && props.freeSolo && !props.loading) return null;
  const { slots, disablePortal } = props;
  // These two replacements take our styles and no `ownerState`, so they go in as the slot's element.
  const styled = slots ? render.with({ slots: undefined }) : render;
  return styled.popper(
    {
      as: slots?.popper,
      anchorEl: anchor.element,
      disablePortal,
      open: true,
      role: 'presentation',
      style: { width: anchor.width },
    },
    styled.paper({ as: slots?.paper }, renderStatus(parts), hasOptions && renderListbox(parts)),
  );
}
