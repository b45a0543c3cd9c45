'use client';
import { useCollectionItem } from '@lamella/base/collection';
import { selectLabelText, type SelectContextValue } from '@lamella/base/select';
import { createElement, useCallback, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { MenuOptionContext, type MenuOption } from '../../navigation/MenuItem/MenuOptionContext';
import { optionFrom, type OptionProps } from './readOptions';

type Collection = SelectContextValue['collection'];

/** It only registers: `useOption` would also bring an option's keys into every app that has a text field. */
function StandIn({ collection, item }: { collection: Collection; item: OptionProps }): ReactElement {
  return <i ref={useCollectionItem(collection, { ...optionFrom(item), text: selectLabelText(item.children) })} />;
}

interface WrappedOptionsProps {
  collection: Collection;
  wrappers: ReactElement[];
}

/** Renders the user's own components outside the page, where each MenuItem only reports its value and its label. */
export function WrappedOptions({ collection, wrappers }: WrappedOptionsProps): ReactElement {
  const [container] = useState(() => document.createElement('div'));
  const report = useCallback(
    (): MenuOption => ({
      selected: false,
      getProps: (props) => props,
      standIn: (item) => <StandIn collection={collection} item={item} />,
    }),
    [collection],
  );
  // Keys are unique only within the list that each wrapper came from.
  const keyed = wrappers.map(({ props, type }, key) => createElement(type, { ...(props as object), key, ref: null }));
  return createPortal(<MenuOptionContext.Provider value={report}>{keyed}</MenuOptionContext.Provider>, container);
}
