'use client';
import { unwrapLazy } from '@lamella/base/serverElements';
import { SpeedDialContext } from '@lamella/base/speedDial';
import { cloneElement, isValidElement, useContext, type JSX, type ReactNode } from 'react';
import { createSvgIcon } from '../../data-display/SvgIcon/createSvgIcon';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { speedDialIconRecipe, type SpeedDialIconClasses } from './SpeedDialIcon.recipe';

export interface SpeedDialIconProps extends Omit<ElementProps<'span'>, 'children'>, StyleProps<SpeedDialIconClasses> {
  /** The icon. The default is a plus sign. */
  icon?: ReactNode;
  /** Whether to look open. The default is the state of the dial around. */
  open?: boolean | undefined;
  /** An icon that takes the place of `icon` while the dial is open. */
  openIcon?: ReactNode;
}

const AddIcon = /* @__PURE__ */ createSvgIcon(<path d="M19 13h-6v6h-2v-6H5v-2h6V5h2v6h6v2z" />, 'Add');

/** The icon of a SpeedDial's button, which turns or changes as the dial opens. */
export const SpeedDialIcon: ((props: SpeedDialIconProps) => JSX.Element) & { muiName: string } = defineComponent(
  speedDialIconRecipe,
  (props, render) => {
    const dial = useContext(SpeedDialContext);
    render.setState({ open: props.open ?? dial?.open });
    const marked = (slot: 'icon' | 'openIcon', icon: ReactNode): ReactNode =>
      isValidElement<{ className?: string }>(icon)
        ? cloneElement(icon, { className: render.classOf(slot, icon.props.className) })
        : icon;
    return render.root(
      null,
      marked('openIcon', unwrapLazy(props.openIcon)),
      marked('icon', unwrapLazy(props.icon) || <AddIcon />),
    );
  },
  { muiName: 'SpeedDialIcon' },
);
