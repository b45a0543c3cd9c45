import { Alert, Box, Stack, Typography, type Theme } from '@lamella/material';
import auditContrast, { type ContrastFailure } from '@lamella/material/auditContrast';
import { useMemo, type ReactElement } from 'react';
import { valueAt } from '../design/tree';

function Failure({ theme, failure }: { theme: Theme; failure: ContrastFailure }): ReactElement {
  const { scheme, foreground, background, ratio, required } = failure;
  const colorOf = (path: string): string => String(valueAt(theme, `colorSchemes.${scheme}.palette.${path}`));
  return (
    <Stack component="li" direction="row" sx={{ alignItems: 'center', gap: 1.5 }}>
      <Box
        component="svg"
        aria-hidden
        viewBox="0 0 36 36"
        sx={{ flex: 'none', width: 36, borderRadius: 2, border: 1, borderColor: 'divider' }}
      >
        <rect width={36} height={36} fill={colorOf(background)} />
        <path d="m11 26 7-16 7 16m-11.5-5h9" fill="none" stroke={colorOf(foreground)} strokeWidth={2} />
      </Box>
      <Typography variant="body2" sx={{ overflowWrap: 'anywhere' }}>
        {foreground} on {background}{' '}
        <Typography component="span" variant="caption" color="textSecondary" sx={{ display: 'block' }}>
          In {scheme}: {ratio === null ? 'cannot be measured' : `${ratio}:1`}, needs {required}:1
        </Typography>
      </Typography>
    </Stack>
  );
}

/** The pairs of colours that fall short, in every scheme. */
export function Audit({ theme }: { theme: Theme }): ReactElement {
  const failures = useMemo(() => auditContrast(theme), [theme]);
  const count = failures.length;
  return (
    <Stack component="section" aria-label="Contrast" spacing={2} sx={{ minWidth: 0, minHeight: 0 }}>
      <Typography component="h2" sx={{ fontWeight: 500, lineHeight: { lg: '40px' } }}>
        Contrast
      </Typography>
      <Alert role="status" severity={count > 0 ? 'warning' : 'success'}>
        {count === 0
          ? 'Every pair of colours meets WCAG AA.'
          : `${count} ${count === 1 ? 'pair falls' : 'pairs fall'} short of WCAG\u00a0AA.`}
      </Alert>
      {count > 0 && (
        <Box
          component="ul"
          aria-label="Pairs that fall short"
          tabIndex={0}
          sx={{
            display: 'grid',
            gridTemplateColumns: 'repeat(auto-fill, minmax(200px, 1fr))',
            alignContent: 'start',
            gap: 1.5,
            p: 0,
            overflow: 'auto',
          }}
        >
          {failures.map((failure) => (
            <Failure key={failure.message} theme={theme} failure={failure} />
          ))}
        </Box>
      )}
    </Stack>
  );
}
