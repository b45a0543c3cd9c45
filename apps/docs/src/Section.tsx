import { Paper, Stack, Typography } from '@lamella/material';
import { useId, type ReactElement, type ReactNode } from 'react';

interface SectionProps {
  title: string;
  summary: ReactNode;
  children: ReactNode;
}

export function Section({ title, summary, children }: SectionProps): ReactElement {
  const id = useId();
  return (
    <Paper component="section" variant="outlined" aria-labelledby={id} sx={{ p: { xs: 2, sm: 3 } }}>
      <Typography id={id} variant="h5" component="h2">
        {title}
      </Typography>
      <Typography color="textSecondary" sx={{ mt: 0.5, mb: 3 }}>
        {summary}
      </Typography>
      <Stack spacing={2}>{children}</Stack>
    </Paper>
  );
}

export function Row({ children }: { children: ReactNode }): ReactElement {
  return (
    <Stack direction="row" spacing={2} useFlexGap sx={{ flexWrap: 'wrap', alignItems: 'center' }}>
      {children}
    </Stack>
  );
}
