import Box from '@lamella/material/Box';
import Typography from '@lamella/material/Typography';
import { Fragment, type ReactElement } from 'react';

const VARIANTS = [
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'subtitle1',
  'subtitle2',
  'body1',
  'body2',
  'button',
  'caption',
  'overline',
] as const;

export default function Scale(): ReactElement {
  return (
    <Box
      sx={{
        display: 'grid',
        gridTemplateColumns: '72px minmax(0, 1fr)',
        alignItems: 'baseline',
        gap: 1,
        width: '100%',
      }}
    >
      {VARIANTS.map((variant) => (
        <Fragment key={variant}>
          <Typography variant="caption" color="textSecondary">
            {variant}
          </Typography>
          <Typography variant={variant} component="p" noWrap>
            High water
          </Typography>
        </Fragment>
      ))}
    </Box>
  );
}
