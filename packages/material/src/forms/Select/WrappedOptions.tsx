'use client';
import { SelectContext, useOption, type SelectContextValue } from '@lamella/base/select';
import { createElement, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { MenuOptionContext, type MenuOption } from '../../navigation/MenuItem/MenuOptionContext';
import { optionFrom, type OptionProps } from './readOptions';

function StandIn({ item }: { item: OptionProps }): ReactElement {
  return <i ref={useOption(optionFrom(item)).getOptionProps().ref} />;
}

const REPORTING: MenuOption = {
  selected: false,
  getProps: (props) => props,
  standIn: (item) => <StandIn item={item} />,
};
const report = (): MenuOption => REPORTING;

interface WrappedOptionsProps {
  context: SelectContextValue;
  wrappers: ReactElement[];
}

/** Renders the user's own components outside the page, where each MenuItem only reports its value and its label. */
export function WrappedOptions({ context, wrappers }: WrappedOptionsProps): ReactElement {
  const [container] = useState(() => document.createElement('div'));
  // Keys are unique only within the list that each wrapper came from.
  const keyed = wrappers.map(({ props, type }, key) => createElement(type, { ...(props as object), key, ref: null }));
  return createPortal(
    <SelectContext.Provider value={context}>
      <MenuOptionContext.Provider value={report}>{keyed}</MenuOptionContext.Provider>
    </SelectContext.Provider>,
    container,
  );
}
