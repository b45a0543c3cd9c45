import Breadcrumbs from '@lamella/material/Breadcrumbs';
import Link from '@lamella/material/Link';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

export default function Trail(): ReactElement {
  return (
    <Breadcrumbs aria-label="Trail to this page">
      <Link href="/" color="inherit" underline="hover">
        Lamella
      </Link>
      <Link href="/components/" color="inherit" underline="hover">
        Components
      </Link>
      <Typography color="textPrimary" aria-current="page">
        Breadcrumbs
      </Typography>
    </Breadcrumbs>
  );
}
