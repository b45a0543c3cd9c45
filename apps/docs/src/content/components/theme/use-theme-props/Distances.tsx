import Chip from '@lamella/material/Chip';
import Stack from '@lamella/material/Stack';
import { ThemeProvider, useThemeProps } from '@lamella/material/styles';
import type { Theme } from '@lamella/material/styles';
import type { ReactElement } from 'react';

interface DistanceProps {
  metres: number;
  unit?: 'km' | 'mi';
}

function Distance(given: DistanceProps): ReactElement {
  const { metres, unit = 'km' } = useThemeProps({ props: given, name: 'AppDistance' });
  return <Chip label={`${(metres / (unit === 'km' ? 1000 : 1609.344)).toFixed(1)} ${unit}`} />;
}

const IN_MILES = { AppDistance: { defaultProps: { unit: 'mi' } } };
const withMiles = (outer: Theme): Theme => ({ ...outer, components: { ...outer.components, ...IN_MILES } });

export default function Distances(): ReactElement {
  return (
    <Stack direction="row" spacing={1}>
      <Distance metres={42195} />
      <ThemeProvider theme={withMiles}>
        <Distance metres={42195} />
      </ThemeProvider>
    </Stack>
  );
}
