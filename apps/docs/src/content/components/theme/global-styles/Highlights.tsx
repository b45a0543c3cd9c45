import GlobalStyles from '@lamella/material/GlobalStyles';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

export default function Highlights(): ReactElement {
  return (
    <>
      <GlobalStyles
        styles={(theme) => ({
          '.search-result mark': {
            padding: theme.spacing(0.25, 0.5),
            borderRadius: theme.shape.borderRadius,
            background: (theme.vars ?? theme).palette.secondary.main,
            color: (theme.vars ?? theme).palette.secondary.contrastText,
          },
        })}
      />
      <Typography className="search-result">
        The <mark>lighthouse</mark> is open to visitors at low tide.
      </Typography>
    </>
  );
}
