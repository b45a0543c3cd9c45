'use client';
import { typeOf, unwrapLazy } from '@lamella/base/serverElements';
import { cloneElement, type JSX, type ReactElement } from 'react';
import { Typography } from '../../data-display/Typography/Typography';
import { defineComponent } from '../../engine/defineComponent';
import { useFormControl } from '../FormControl/useFormControl';
import { REQUIRED_MARK } from '../FormLabel/renderFormLabel';
import { formControlLabelRecipe } from './FormControlLabel.recipe';
import type { FormControlLabelProps } from './FormControlLabel.types';

const PASSED_ON = ['checked', 'disabled', 'inputRef', 'name', 'onChange', 'required', 'value'] as const;
const TEXT = { as: Typography, component: 'span' };

type ControlProps = Pick<FormControlLabelProps, (typeof PASSED_ON)[number]>;

/** A Checkbox, Radio or Switch with its text, all of which can be clicked. */
export const FormControlLabel: (props: FormControlLabelProps) => JSX.Element = defineComponent(
  formControlLabelRecipe,
  (props, render) => {
    const formControl = useFormControl();
    const control = unwrapLazy(props.control) as ReactElement<ControlProps>;
    if (process.env.NODE_ENV !== 'production' && !control?.props) {
      throw new Error('Lamella: FormControlLabel needs an element as its `control`, such as control={<Checkbox />}.');
    }
    const disabled = props.disabled ?? control.props.disabled ?? formControl?.disabled;
    const required = props.required ?? control.props.required;
    render.setState({ disabled, required, error: props.error ?? formControl?.error });

    const passed: Record<string, unknown> = {};
    for (const name of PASSED_ON) {
      const labelWins = name === 'disabled' || name === 'required';
      if (props[name] !== undefined && (labelWins || control.props[name] === undefined)) passed[name] = props[name];
    }

    const { label } = props;
    const isReady = label === null || label === undefined || typeOf(label) === Typography;
    const text = isReady || props.disableTypography ? label : render.typography(TEXT, label);
    return render.root(
      null,
      cloneElement(control, passed),
      required ? (
        <div>
          {text}
          {render.asterisk({ 'aria-hidden': true }, REQUIRED_MARK)}
        </div>
      ) : (
        text
      ),
    );
  },
  { deprecated: { componentsProps: 'slotProps' } },
);
