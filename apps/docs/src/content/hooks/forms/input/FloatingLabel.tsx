import { FormControlContext, useFormControlContext, useFormControlRoot } from '@lamella/base/formControl';
import { useInput } from '@lamella/base/input';
import { useId, useState, type ComponentProps, type ReactElement } from 'react';
import './input.css';

function Label(props: ComponentProps<'label'>): ReactElement {
  const control = useFormControlContext();
  return <label className="input-label" data-raised={control?.focused || control?.filled} {...props} />;
}

function Input(props: ComponentProps<'input'>): ReactElement {
  const { getInputProps } = useInput({ value: props.value });
  return <input {...getInputProps({ className: 'input-field', ...props })} />;
}

export default function FloatingLabel(): ReactElement {
  const id = useId();
  const [code, setCode] = useState('');
  const control = useFormControlRoot({ required: true, error: !/^[a-z]{0,3}$/i.test(code) });
  return (
    <div className="input-root" data-error={control.error}>
      <FormControlContext.Provider value={control}>
        <Label htmlFor={id}>Airport code</Label>
        <Input id={id} aria-describedby={`${id}-hint`} value={code} onChange={(event) => setCode(event.target.value)} />
      </FormControlContext.Provider>
      <small id={`${id}-hint`}>{control.error ? 'Use three letters at most.' : 'For example, OSL.'}</small>
    </div>
  );
}
