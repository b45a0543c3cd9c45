'use client';
import { mergeRefs } from '@lamella/base/refs';
import { forwardRef, type FC } from 'react';
import { ArrowDropDownIcon } from '../../data-display/icons/ArrowDropDownIcon';
import { defineComponent } from '../../engine/defineComponent';
import { nativeSelectRecipe } from './NativeSelect.recipe';
import type { NativeSelectInputProps, SelectStyleState } from './NativeSelect.types';

type Props = NativeSelectInputProps & SelectStyleState;

const Parts: FC<Props & { slotProps: object }> = defineComponent(nativeSelectRecipe, (props, render) => (
  <>
    {render.select()}
    {!props.multiple && render.icon({ as: props.IconComponent ?? ArrowDropDownIcon })}
  </>
));

/** The `select` and its arrow, as an `inputComponent`. Its attributes are kept apart from the theme's default props. */
export const NativeSelectInput = forwardRef<HTMLSelectElement, Props>(function NativeSelectInput(
  { adornedEnd, classes, error, IconComponent, inputRef, variant = 'standard', ...attributes },
  ref,
) {
  const { disabled, multiple } = attributes;
  const state = { adornedEnd, classes, disabled, error, IconComponent, multiple, variant };
  return <Parts {...state} slotProps={{ select: { ...attributes, ref: mergeRefs(ref, inputRef) } }} />;
});
