import { mergeProps } from '@lamella/base/mergeProps';
import { refOf } from '@lamella/base/refs';
import { unwrapLazy } from '@lamella/base/serverElements';
import type { ElementType, ReactElement } from 'react';
import type { Render } from '../../engine/defineComponent';
import type { InputBaseProps } from '../InputBase/InputBase.types';

type FieldState = Pick<InputBaseProps, 'endAdornment' | 'slotProps' | 'slots'> & { input?: ReactElement | undefined };

/** The props of the element that a select was given as `input`. */
export const fieldPropsOf = ({ input }: FieldState): InputBaseProps =>
  (unwrapLazy(input)?.props as InputBaseProps) ?? {};

export const hasEndAdornment = (props: FieldState): boolean =>
  Boolean(props.endAdornment ?? fieldPropsOf(props).endAdornment);

/** Renders a select's root: its `input`, or else `Standard`. Slots belong to that field, so they are passed on. */
export function renderField(
  props: FieldState,
  render: Pick<Render<FieldState, 'root'>, 'root' | 'setState'>,
  Standard: ElementType,
  own: Record<string, unknown>,
): ReactElement {
  const { slotProps, slots } = props;
  const input = unwrapLazy(props.input);
  if (slots) own.slots = slots;
  if (slotProps) own.slotProps = slotProps;
  if (slots || slotProps) render.setState({ slotProps: undefined, slots: undefined });
  if (!input) return render.root(Object.assign(own, { as: Standard }));
  return render.root(mergeProps({ ...fieldPropsOf(props), as: input.type, ref: refOf(input) }, own));
}
