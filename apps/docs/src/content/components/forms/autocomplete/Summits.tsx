import Autocomplete from '@lamella/material/Autocomplete';
import TextField from '@lamella/material/TextField';
import type { ReactElement } from 'react';

const SUMMITS = [
  { label: 'Grossglockner', range: 'Alps' },
  { label: 'Matterhorn', range: 'Alps' },
  { label: 'Triglav', range: 'Alps' },
  { label: 'Aconcagua', range: 'Andes' },
  { label: 'Chimborazo', range: 'Andes' },
  { label: 'Aneto', range: 'Pyrenees' },
  { label: 'Vignemale', range: 'Pyrenees' },
];

export default function Summits(): ReactElement {
  return (
    <Autocomplete
      options={SUMMITS}
      groupBy={(summit) => summit.range}
      autoHighlight
      renderInput={(params) => <TextField {...params} label="Summit" />}
      sx={{ maxWidth: 320 }}
    />
  );
}
