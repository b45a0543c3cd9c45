'use client';
import { useInput } from '@lamella/base/input';
import { mergeProps } from '@lamella/base/mergeProps';
import { useWarning } from '@lamella/base/warn';
import type { ReactElement, ReactNode } from 'react';
import type { Render } from '../../engine/defineComponent';
import { generateUtilityClass } from '../../engine/recipe';
import type { FormControlState } from '../FormControl/FormControl.types';
import { outsideFormControl } from '../FormControl/useFormControlProvider';
import { TextareaAutosize } from '../TextareaAutosize/TextareaAutosize';
import type { InputBaseOwnerState } from './InputBase.types';

type State = InputBaseOwnerState;
type InputRender = Pick<Render<State, 'root' | 'input'>, 'root' | 'input' | 'propsOf' | 'setState'>;

/** The options of `defineComponent` that all inputs share. */
export const INPUT_OPTIONS = { deprecated: { components: 'slots', componentsProps: 'slotProps' }, muiName: 'Input' };

// prettier-ignore
const FOR_THE_INPUT = [
  'aria-describedby', 'autoComplete', 'autoFocus', 'defaultValue', 'id', 'name', 'onBlur', 'onChange', 'onFocus',
  'onKeyDown', 'onKeyUp', 'placeholder', 'readOnly', 'rows', 'type',
] as const;

function inputAttributes(props: State): Record<string, unknown> {
  const { inputComponent, multiline, rows } = props;
  const own: Record<string, unknown> = {};
  for (const name of FOR_THE_INPUT) if (props[name] !== undefined) own[name] = props[name];
  if (props.inputRef) own.ref = props.inputRef;

  const element = multiline && inputComponent === 'input' ? TextareaAutosize : inputComponent;
  if (multiline) own.type = undefined;
  if (multiline && typeof element !== 'string') {
    own.minRows = rows || props.minRows;
    own.maxRows = rows || props.maxRows;
  }
  // A replacement for the slot is told, through `as`, which element it stands for.
  if (element !== 'input') own[props.slots?.input ? 'component' : 'as'] = element;
  return own;
}

/**
 * InputBase for a component whose recipe extends its recipe, with no second React component.
 * `renderSuffix` is called once the state is complete, for the last child of the root.
 */
export function useInputBase(props: State, render: InputRender, renderSuffix?: () => ReactNode): ReactElement {
  const { inputProps, startAdornment } = props;
  const input = useInput({
    adornedStart: Boolean(startAdornment),
    disabled: props.disabled,
    error: props.error,
    required: props.required,
    value: render.propsOf('input').value ?? inputProps?.value ?? props.value,
  });
  const { disabled, error, focused, required } = input;
  const formControl = input.formControl as FormControlState | undefined;
  render.setState({
    color: props.color ?? formControl?.color ?? 'primary',
    controlHidesLabel: formControl?.hiddenLabel,
    disabled,
    error,
    focused,
    formControl,
    hiddenLabel: props.hiddenLabel || formControl?.hiddenLabel,
    required,
    size: props.size ?? formControl?.size,
  });
  useWarning(
    'InputBase',
    process.env.NODE_ENV !== 'production' &&
      Boolean(props.multiline && props.rows && (props.minRows || props.maxRows)) &&
      'got `rows` together with `minRows` or `maxRows`, which it overrides. Pass one or the other.',
  );

  // The class table has `Mui-readOnly`, but apps also select by this name.
  const marks = props.readOnly
    ? { className: generateUtilityClass('MuiInputBase', 'readOnly', 'MuiInputBase') }
    : undefined;
  const attributes = Object.assign(inputAttributes(props), marks);
  const control = render.input(input.getInputProps(inputProps ? mergeProps(attributes, inputProps) : attributes));
  return render.root(
    (external) => input.getRootProps(marks ? mergeProps(marks, external) : external),
    startAdornment,
    typeof control.type === 'string' ? control : outsideFormControl(control),
    props.endAdornment,
    props.renderSuffix
      ? props.renderSuffix({ ...formControl, disabled, error, focused, required, startAdornment })
      : renderSuffix?.(),
  );
}
