'use client';
import { useChoiceItem } from '@lamella/base/choice';
import { mergeProps } from '@lamella/base/mergeProps';
import { useContext, type MouseEvent } from 'react';
import type { ExtendButtonBase } from '../../buttons/ButtonBase/ButtonBase.types';
import { useButtonBase } from '../../buttons/ButtonBase/useButtonBase';
import { defineComponent } from '../../engine/defineComponent';
import { BottomNavigationContext, type ActionDefaults } from '../BottomNavigation/BottomNavigationContext';
import { SeatContext } from '../seats';
import { bottomNavigationActionRecipe } from './BottomNavigationAction.recipe';
import type { BottomNavigationActionTypeMap } from './BottomNavigationAction.types';

const useBarProps = (): ActionDefaults | undefined => useContext(BottomNavigationContext);

/** One destination of a BottomNavigation. */
export const BottomNavigationAction: ExtendButtonBase<BottomNavigationActionTypeMap<unknown, 'button'>> =
  defineComponent(
    bottomNavigationActionRecipe,
    (props, render) => {
      const seat = useContext(SeatContext);
      const { ref, selected, value } = useChoiceItem(props.choice, {
        seat,
        selected: props.selected,
        value: props.value,
      });
      render.setState({ hasLabel: Boolean(props.label), iconOnly: !props.showLabel && !selected, selected });
      const { getRootProps, ripple } = useButtonBase(props, render);

      function onClick(event: MouseEvent): void {
        props.onChange?.(event, value);
        props.onClick?.(event);
      }

      return render.root(
        (external) => getRootProps(mergeProps({ onClick, ref }, external)),
        props.icon,
        render.label(null, props.label),
        ripple,
      );
    },
    { useContextProps: useBarProps },
  );
