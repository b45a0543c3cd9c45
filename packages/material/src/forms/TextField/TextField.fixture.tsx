import { useState } from 'react';
import NumberField from '../NumberField';
import TextField from '.';

export function Fields() {
  return (
    <form>
      <TextField label="City" variant="standard" defaultValue="Oslo" helperText="Where you live" />
      <TextField label="Email" placeholder="you@example.com" />
      <TextField label="Notes" multiline maxRows={4} sx={{ width: '40vw' }} />
      <button type="reset">Reset</button>
    </form>
  );
}

export function RightToLeft() {
  return (
    <div dir="rtl">
      <Fields />
    </div>
  );
}

export function Numbers() {
  const [sent, setSent] = useState('');
  function send(event) {
    event.preventDefault();
    setSent(String(new FormData(event.currentTarget).get('count')));
  }
  return (
    <form onSubmit={send}>
      <NumberField label="Count" name="count" max={5} />
      <output>{sent}</output>
    </form>
  );
}
