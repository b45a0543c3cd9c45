'use client';
import { useChip } from '@lamella/base/chip';
import { unwrapLazy } from '@lamella/base/serverElements';
import { useWarning } from '@lamella/base/warn';
import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import { useButtonBase } from '../../buttons/ButtonBase/useButtonBase';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { CancelIcon } from '../icons/CancelIcon';
import { chipRecipe } from './Chip.recipe';
import type { ChipTypeMap } from './Chip.types';

type Adornment = { className?: string; color?: string };

/** ButtonBase's props for a chip that is no button: it shows neither a focus ring nor a ripple. */
const INERT = { disabled: true };

function withClass(element: ReactElement<Adornment>, className: string, props?: object): ReactNode {
  const own = element.props.className;
  return cloneElement(element, { ...props, className: own ? `${className} ${own}` : className });
}

/** A compact label for an input, attribute or action, which may be clicked or deleted. */
export const Chip: OverridableComponent<ChipTypeMap> = defineComponent(chipRecipe, (props, render) => {
  const { component, disabled, onDelete } = props;
  const avatar = unwrapLazy(props.avatar);
  const icon = unwrapLazy(props.icon);
  useWarning(
    'Chip',
    process.env.NODE_ENV !== 'production' &&
      ((props.children && 'does not show its children. Pass the content as `label`.') ||
        (avatar && icon && 'has room for an `avatar` or an `icon`, but got both. Remove one.')),
  );
  const clickable = props.clickable ?? Boolean(render.rest.onClick);
  const interactive = clickable || Boolean(onDelete);
  const unreachable = disabled && (clickable || props.skipFocusWhenDisabled);

  const chip = useChip({ disabled, onDelete });
  const button = useButtonBase(
    interactive
      ? Object.assign({}, props, {
          component: component ?? 'div',
          disabled: unreachable,
          disableRipple: Boolean(onDelete) || props.disableRipple,
        })
      : INERT,
    render,
  );
  const hasIcon = isValidElement<Adornment>(icon);
  const iconColor = (hasIcon && icon.props.color) || props.color;
  render.setState({ clickable, component, deletable: Boolean(onDelete), iconColor, interactive });

  let start: ReactNode = null;
  if (isValidElement<Adornment>(avatar)) start = withClass(avatar, render.classOf('avatar'));
  else if (hasIcon) start = withClass(icon, render.classOf('icon'));

  let end: ReactNode = null;
  if (onDelete) {
    const deleteIcon = unwrapLazy(props.deleteIcon);
    const className = render.classOf('deleteIcon');
    end = isValidElement<Adornment>(deleteIcon) ? (
      withClass(deleteIcon, className, chip.getDeleteProps())
    ) : (
      <CancelIcon {...chip.getDeleteProps({ className })} />
    );
  }

  return render.root(
    interactive
      ? (external) => button.getRootProps(chip.getRootProps(external))
      : { tabIndex: unreachable ? -1 : props.tabIndex, type: props.type },
    start,
    render.label(null, props.label),
    end,
    button.ripple,
  );
});
