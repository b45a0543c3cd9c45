import { Link, SvgIcon } from '@lamella/material';
import type { ReactElement } from 'react';

export function Logo(): ReactElement {
  return (
    <Link
      href="/"
      color="textPrimary"
      underline="none"
      sx={{ display: 'inline-flex', alignItems: 'center', gap: 1, fontSize: 20, fontWeight: 700, letterSpacing: -0.4 }}
    >
      <SvgIcon color="primary">
        <path d="M7 3h15l-5 5H2z" />
        <path opacity={0.7} d="M7 9.5h15l-5 5H2z" />
        <path opacity={0.4} d="M7 16h15l-5 5H2z" />
      </SvgIcon>
      Lamella
    </Link>
  );
}
