'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { useRtl } from '@lamella/system/RtlProvider';
import type { JSX } from 'react';
import { useButtonBase } from '../../buttons/ButtonBase/useButtonBase';
import { defineComponent } from '../../engine/defineComponent';
import { tabScrollButtonRecipe } from './TabScrollButton.recipe';
import type { TabScrollButtonProps } from './TabScrollButton.types';

/** An arrow at one end of scrollable Tabs. It is for pointers alone, since the arrow keys reach every tab. */
export const TabScrollButton: (props: TabScrollButtonProps) => JSX.Element = defineComponent(
  tabScrollButtonRecipe,
  (props, render) => {
    const isRtl = useRtl();
    render.setState({ isRtl });
    const { getRootProps, ripple } = useButtonBase(props, render);
    const turn = { '--TabScrollButton-svgRotate': `rotate(${isRtl ? -90 : 90}deg)` };
    const own = {
      role: undefined,
      style: props.orientation === 'vertical' ? turn : undefined,
      tabIndex: props.tabIndex,
    };
    return render.root(
      (external) => getRootProps(mergeProps(own, external)),
      render[props.direction === 'left' ? 'startScrollButtonIcon' : 'endScrollButtonIcon']({ fontSize: 'small' }),
      ripple,
    );
  },
  // The keys of `slots` are capitalised, and those of `slotProps` are not.
  { deprecated: { slots: 'slots' } },
);
