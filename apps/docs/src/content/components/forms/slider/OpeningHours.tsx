import Box from '@lamella/material/Box';
import Slider from '@lamella/material/Slider';
import type { ReactElement } from 'react';

const clock = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;
const MARKS = [6, 12, 18, 24].map((value) => ({ value, label: clock(value) }));

export default function OpeningHours(): ReactElement {
  return (
    <Box sx={{ maxWidth: 400, px: 3, pt: 4, boxSizing: 'border-box' }}>
      <Slider
        disableSwap
        defaultValue={[9, 17]}
        min={6}
        max={24}
        shiftStep={3}
        marks={MARKS}
        valueLabelDisplay="on"
        valueLabelFormat={clock}
        getAriaValueText={clock}
        getAriaLabel={(index) => (index === 0 ? 'Opens' : 'Closes')}
      />
    </Box>
  );
}
