import Button from '@lamella/material/Button';
import Paper from '@lamella/material/Paper';
import SkipLink from '@lamella/material/SkipLink';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import { useId, type ReactElement } from 'react';

const FILTERS = ['Lakes', 'Forests', 'Peaks', 'Coast'];

export default function PastFilters(): ReactElement {
  const id = useId();

  return (
    <Paper variant="outlined" sx={{ position: 'relative', maxWidth: 400 }}>
      <Stack spacing={2} useFlexGap sx={{ p: 2 }}>
        <Typography tabIndex={-1} color="textSecondary">
          Click here, then press Tab.
        </Typography>
        <SkipLink href={`#${id}`} sx={{ position: 'absolute' }}>
          Skip the filters
        </SkipLink>
        <Stack direction="row" sx={{ flexWrap: 'wrap' }}>
          {FILTERS.map((name) => (
            <Button key={name} size="small">
              {name}
            </Button>
          ))}
        </Stack>
        <Typography id={id}>12 walks start near you.</Typography>
      </Stack>
    </Paper>
  );
}
