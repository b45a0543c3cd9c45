import Link from '@lamella/material/Link';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

export default function Underlines(): ReactElement {
  return (
    <Stack spacing={2}>
      <Typography>
        Start with the <Link href="/guides/theming/">theming guide</Link>, or try colours in the{' '}
        <Link href="/theme-builder/" color="secondary">
          theme builder
        </Link>
        .
      </Typography>
      <Stack direction="row" spacing={3}>
        <Link href="/guides/accessibility/" variant="body2" color="textSecondary" underline="hover">
          Accessibility
        </Link>
        <Link href="/templates/" variant="body2" color="textSecondary" underline="hover">
          Templates
        </Link>
      </Stack>
    </Stack>
  );
}
