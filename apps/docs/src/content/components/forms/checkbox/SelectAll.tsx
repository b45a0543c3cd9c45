import Checkbox from '@lamella/material/Checkbox';
import FormControlLabel from '@lamella/material/FormControlLabel';
import FormGroup from '@lamella/material/FormGroup';
import { useState, type ReactElement } from 'react';

const LAYERS = ['Contours', 'Footpaths', 'Rivers'];

export default function SelectAll(): ReactElement {
  const [shown, setShown] = useState(['Footpaths']);
  const all = shown.length === LAYERS.length;

  function toggle(layer: string, checked: boolean): void {
    setShown(checked ? [...shown, layer] : shown.filter((other) => other !== layer));
  }

  return (
    <FormGroup role="group" aria-label="Map layers">
      <FormControlLabel
        label="All layers"
        control={
          <Checkbox
            checked={all}
            indeterminate={!all && shown.length > 0}
            onChange={() => setShown(all ? [] : LAYERS)}
          />
        }
      />
      {LAYERS.map((layer) => (
        <FormControlLabel
          key={layer}
          label={layer}
          sx={{ paddingInlineStart: 4 }}
          control={
            <Checkbox
              size="small"
              checked={shown.includes(layer)}
              onChange={(_event, checked) => toggle(layer, checked)}
            />
          }
        />
      ))}
    </FormGroup>
  );
}
