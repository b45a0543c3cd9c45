'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { unwrapLazy } from '@lamella/base/serverElements';
import { useTab } from '@lamella/base/tabs';
import { cloneElement, isValidElement, useContext, type ReactNode } from 'react';
import type { ExtendButtonBase } from '../../buttons/ButtonBase/ButtonBase.types';
import { useButtonBase } from '../../buttons/ButtonBase/useButtonBase';
import { defineComponent } from '../../engine/defineComponent';
import { SeatContext } from '../seats';
import { TabPropsContext, type SharedTabProps } from '../Tabs/TabPropsContext';
import { tabRecipe } from './Tab.recipe';
import type { TabTypeMap } from './Tab.types';

const useSharedProps = (): SharedTabProps | undefined => useContext(TabPropsContext);

/** One of the choices of a Tabs. */
export const Tab: ExtendButtonBase<TabTypeMap> = defineComponent(
  tabRecipe,
  (props, render) => {
    const { disabled, iconPosition, label, onChange, onClick, selectionFollowsFocus, tabIndex } = props;
    const { getRootProps, selected } = useTab({
      disabled,
      onChange: onChange && ((event, value) => onChange(event, value)),
      seat: useContext(SeatContext),
      selected: props.selected,
      selectionFollowsFocus,
      value: props.value,
    });
    const labelIcon = Boolean(props.icon && label);
    render.setState({ focusRipple: props.focusRipple ?? !props.disableFocusRipple, labelIcon, selected });
    const button = useButtonBase(props, render);

    let icon: ReactNode = unwrapLazy(props.icon);
    if (labelIcon && isValidElement<{ className?: string }>(icon)) {
      icon = cloneElement(icon, { className: render.classOf('icon', icon.props.className) });
    }
    const iconFirst = iconPosition === 'top' || iconPosition === 'start';
    return render.root(
      (external) => {
        // ButtonBase knows how to disable whichever element this is.
        const { disabled: _disabled, ...own } = getRootProps(external);
        if (tabIndex !== undefined && !disabled) own.tabIndex = tabIndex;
        // `onClick` runs after `onChange`, so that a value set there is the one that stays.
        return button.getRootProps(onClick ? mergeProps({ onClick }, own) : own);
      },
      iconFirst ? icon : null,
      label,
      iconFirst ? null : icon,
      selected ? props.indicator : null,
      button.ripple,
    );
  },
  { useContextProps: useSharedProps },
);
