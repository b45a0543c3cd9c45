import Stack from '@lamella/material/Stack';
import Tab from '@lamella/material/Tab';
import Tabs from '@lamella/material/Tabs';
import Typography from '@lamella/material/Typography';
import { useId, useState, type ReactElement } from 'react';

const DAYS = [
  { day: 'Fri', plan: 'Gates open at four. Brass bands on the quay.' },
  { day: 'Sat', plan: 'Boat races from ten, and lanterns after dark.' },
  { day: 'Sun', plan: 'A long breakfast in the market hall.' },
];

export default function Vertical(): ReactElement {
  const id = useId();
  const [index, setIndex] = useState(0);

  return (
    <Stack direction="row" sx={{ maxWidth: 440 }}>
      <Tabs
        aria-label="Programme"
        orientation="vertical"
        selectionFollowsFocus
        value={index}
        onChange={(_event, next: number) => setIndex(next)}
        sx={{ flexShrink: 0 }}
      >
        {DAYS.map(({ day }) => (
          <Tab key={day} label={day} id={`${id}-${day}`} aria-controls={`${id}-panel`} />
        ))}
      </Tabs>
      <Typography
        role="tabpanel"
        id={`${id}-panel`}
        aria-labelledby={`${id}-${DAYS[index].day}`}
        tabIndex={0}
        sx={{ flex: 1, p: 2, bgcolor: 'action.hover' }}
      >
        {DAYS[index].plan}
      </Typography>
    </Stack>
  );
}
