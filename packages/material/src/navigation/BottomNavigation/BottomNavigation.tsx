'use client';
import { useChoice } from '@lamella/base/choice';
import { useMemo } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { useSeats } from '../seats';
import { bottomNavigationRecipe } from './BottomNavigation.recipe';
import type { BottomNavigationTypeMap } from './BottomNavigation.types';
import { BottomNavigationContext } from './BottomNavigationContext';

/** A bar of an app's main destinations, for the bottom of a small screen. */
export const BottomNavigation: OverridableComponent<BottomNavigationTypeMap> = defineComponent(
  bottomNavigationRecipe,
  (props, render) => {
    const { onChange, showLabels } = props;
    const { choice, indexOfSeat } = useChoice(props.value);
    const context = useMemo(() => ({ choice, onChange, showLabel: showLabels }), [choice, onChange, showLabels]);
    const children = useSeats(props, indexOfSeat);
    return render.root(
      null,
      <BottomNavigationContext.Provider value={context}>{children}</BottomNavigationContext.Provider>,
    );
  },
);
