import Rating from '@lamella/material/Rating';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import { useId, useState, type ReactElement } from 'react';

const WORDS = ['Not rated', 'Poor', 'Basic', 'Decent', 'Lovely', 'Perfect'];

export default function Campsite(): ReactElement {
  const labelId = useId();
  const [score, setScore] = useState<number | null>(4);
  const [hovered, setHovered] = useState(-1);

  return (
    <Stack spacing={1}>
      <Typography id={labelId}>How was your pitch?</Typography>
      <Stack direction="row" spacing={2} sx={{ alignItems: 'center' }}>
        <Rating
          size="large"
          aria-labelledby={labelId}
          value={score}
          onChange={(_event, value) => setScore(value)}
          onChangeActive={(_event, value) => setHovered(value)}
        />
        <Typography color="textSecondary" sx={{ minWidth: 72 }}>
          {WORDS[hovered === -1 ? (score ?? 0) : hovered]}
        </Typography>
      </Stack>
    </Stack>
  );
}
