import NoSsr from '@lamella/material/NoSsr';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

function Zone(): ReactElement {
  return <strong>{Intl.DateTimeFormat().resolvedOptions().timeZone}</strong>;
}

export default function TimeZone(): ReactElement {
  return (
    <Typography>
      Times are shown in{' '}
      <NoSsr fallback="your time zone">
        <Zone />
      </NoSsr>
      .
    </Typography>
  );
}
