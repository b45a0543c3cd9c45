import VisibilityIcon from '@lamella/icons/VisibilityOutlined';
import VisibilityOffIcon from '@lamella/icons/VisibilityOffOutlined';
import { Alert, Button, IconButton, InputAdornment, Stack, TextField, type TextFieldProps } from '@lamella/material';
import { useState, type FormEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Errors, Values } from './accounts';

export interface Field {
  name: string;
  label: string;
  type: 'text' | 'email' | 'password';
  autoComplete: string;
  helperText?: string;
}

function PasswordField(props: TextFieldProps): ReactElement {
  const [shown, setShown] = useState(false);
  const endAdornment = (
    <InputAdornment position="end">
      <IconButton edge="end" aria-label="Show the password" aria-pressed={shown} onClick={() => setShown(!shown)}>
        {shown ? <VisibilityOffIcon /> : <VisibilityIcon />}
      </IconButton>
    </InputAdornment>
  );
  return <TextField {...props} type={shown ? 'text' : 'password'} slotProps={{ input: { endAdornment } }} />;
}

interface AccountFormProps {
  fields: Field[];
  action: string;
  submit: (values: Values) => Promise<Errors>;
  onDone: (values: Values) => void;
}

export function AccountForm({ fields, action, submit, onDone }: AccountFormProps): ReactElement {
  const [errors, setErrors] = useState<Errors>({});
  const [status, setStatus] = useState<'ready' | 'busy' | 'failed'>('ready');

  async function onSubmit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    const values = Object.fromEntries(new FormData(form)) as Values;
    setStatus('busy');
    const found = await submit(values).catch(() => undefined);
    // Rendered first, so that a screen reader finds the message when the focus arrives.
    flushSync(() => {
      setErrors(found ?? {});
      setStatus(found ? 'ready' : 'failed');
    });
    if (!found) return;
    const wrong = form.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (wrong) wrong.focus();
    else onDone(values);
  }

  return (
    // With "post", a form that is sent before its script has loaded keeps the password out of the address.
    <Stack component="form" method="post" noValidate onSubmit={onSubmit} spacing={2.5}>
      {fields.map((field) => {
        const Input = field.type === 'password' ? PasswordField : TextField;
        return (
          <Input
            key={field.name}
            {...field}
            required
            error={Boolean(errors[field.name])}
            helperText={errors[field.name] ?? field.helperText}
            onChange={() => setErrors((current) => ({ ...current, [field.name]: undefined }))}
          />
        );
      })}
      {status === 'failed' && <Alert severity="error">The server did not answer. Try again.</Alert>}
      <Button type="submit" variant="contained" size="large" disableElevation loading={status === 'busy'}>
        {action}
      </Button>
    </Stack>
  );
}
