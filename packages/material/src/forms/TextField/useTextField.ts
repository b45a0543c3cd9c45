'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { useId, type ReactElement, type ReactNode } from 'react';
import type { Render } from '../../engine/defineComponent';
import { FilledInput } from '../FilledInput/FilledInput';
import { useFormControlProvider, type FieldProps } from '../FormControl/useFormControlProvider';
import { FormHelperText } from '../FormHelperText/FormHelperText';
import { Input } from '../Input/Input';
import { InputLabel } from '../InputLabel/InputLabel';
import { OutlinedInput } from '../OutlinedInput/OutlinedInput';
import type { TextFieldState } from './TextField.types';

type Props = Record<string, unknown>;
type Parts = 'root' | 'inputLabel' | 'input' | 'htmlInput' | 'formHelperText';
type FieldRender = Pick<Render<TextFieldState, Parts>, Parts | 'propsOf'>;

export interface TextFieldIds {
  helperText: string | undefined;
  input: string;
  label: string | undefined;
}

export interface TextFieldExtension {
  /** A last child for the root. */
  extra?: ReactNode;
  /** Props for the input slot, over those that the text field gives it. */
  inputProps?: Props;
  /** Props for the label slot, over those that the text field gives it. */
  labelProps?: Props | undefined;
  /** Renders another field around the input, or in its place. */
  wrapInput?: ((input: ReactElement, ids: TextFieldIds) => ReactElement) | undefined;
}

const INPUTS = { filled: FilledInput, outlined: OutlinedInput, standard: Input };

// prettier-ignore
const FOR_THE_INPUT = [
  'autoComplete', 'autoFocus', 'defaultValue', 'fullWidth', 'inputRef', 'maxRows', 'minRows', 'multiline', 'name',
  'onBlur', 'onChange', 'onFocus', 'placeholder', 'rows', 'type', 'value',
] as const;

const FOR_THE_ROOT = [
  'color',
  'disabled',
  'error',
  'focused',
  'fullWidth',
  'hiddenLabel',
  'margin',
  'required',
  'size',
  'variant',
] as const;

function pick(props: TextFieldState, names: readonly (keyof TextFieldState)[]): Props {
  const picked: Props = {};
  for (const name of names) if (props[name] !== undefined) picked[name] = props[name];
  return picked;
}

function renderInput(
  props: TextFieldState,
  render: FieldRender,
  ids: TextFieldIds,
  extension: TextFieldExtension,
): ReactElement {
  const { slotProps, slots, variant = 'outlined' } = props;
  const own = pick(props, FOR_THE_INPUT);
  own.as = INPUTS[variant] ?? OutlinedInput;
  own.id = ids.input;
  own['aria-describedby'] = ids.helperText;
  if (own.as === OutlinedInput) {
    own.label = props.label;
    own.notched = render.propsOf('inputLabel').shrink;
  }
  if (slots?.htmlInput) own.slots = { input: slots.htmlInput };
  if (slotProps?.htmlInput) own.inputProps = render.propsOf('htmlInput');
  return render.input(extension.inputProps ? mergeProps(own, extension.inputProps) : own);
}

/** TextField for a component whose recipe extends its recipe: a form control with a label, an input and helper text. */
export function useTextField(
  props: TextFieldState,
  render: FieldRender,
  extension: TextFieldExtension = {},
): ReactElement {
  const { helperText, label } = props;
  const generatedId = useId();
  const id = props.id || generatedId;
  const hasLabel = label !== undefined && label !== null && label !== '';
  const ids = {
    input: id,
    label: hasLabel ? `${id}-label` : undefined,
    helperText: helperText ? `${id}-helper-text` : undefined,
  };

  const input = renderInput(props, render, ids, extension);
  const field = extension.wrapInput?.(input, ids) ?? input;
  // A component in place of the root is usually a FormControl, which needs these to share the same state.
  const replacesRoot = props.slots?.root && typeof props.slots.root !== 'string';
  const root = render.root(
    replacesRoot ? pick(props, FOR_THE_ROOT) : null,
    hasLabel ? render.inputLabel({ as: InputLabel, htmlFor: id, id: ids.label, ...extension.labelProps }, label) : null,
    field,
    helperText ? render.formHelperText({ as: FormHelperText, id: ids.helperText }, helperText) : null,
    extension.extra,
  );
  return useFormControlProvider(props, root, () => ({
    ...(input.props as FieldProps),
    ...(field.props as FieldProps),
  }));
}
