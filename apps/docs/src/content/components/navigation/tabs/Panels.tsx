import Paper from '@lamella/material/Paper';
import Tab from '@lamella/material/Tab';
import Tabs from '@lamella/material/Tabs';
import Typography from '@lamella/material/Typography';
import { useId, useState, type ReactElement } from 'react';

const NOTES = {
  Light: 'Bright shade. Direct sun scorches the fronds within a day.',
  Water: 'Keep the soil damp, and use rainwater where the tap is hard.',
  Soil: 'Two parts leaf mould to one of bark. Repot every other spring.',
};
type Topic = keyof typeof NOTES;

export default function Panels(): ReactElement {
  const id = useId();
  const [topic, setTopic] = useState<Topic>('Light');

  return (
    <Paper variant="outlined" sx={{ maxWidth: 440 }}>
      <Tabs
        aria-label="Fern care"
        value={topic}
        onChange={(_event, next: Topic) => setTopic(next)}
        sx={{ borderBottom: 1, borderColor: 'divider' }}
      >
        {Object.keys(NOTES).map((name) => (
          <Tab
            key={name}
            value={name}
            label={name}
            id={`${id}-${name}`}
            aria-controls={`${id}-panel`}
            sx={{ minWidth: 72 }}
          />
        ))}
      </Tabs>
      <Typography role="tabpanel" id={`${id}-panel`} aria-labelledby={`${id}-${topic}`} tabIndex={0} sx={{ p: 2 }}>
        {NOTES[topic]}
      </Typography>
    </Paper>
  );
}
