import {
  createTheme,
  Stack,
  styled,
  ThemeProvider,
  useThemeProps,
  type SxProps,
  type Theme,
  type ThemeOptions,
} from '@lamella/material';
import type { ReactElement } from 'react';

interface GaugeProps {
  label: string;
  /** From 0 to 100. */
  value: number;
  /** Below this value, the gauge warns. */
  low?: number;
  sx?: SxProps<Theme>;
}

type PartProps = { ownerState: { isLow: boolean } };

const Root = styled('div', { name: 'AppGauge', slot: 'Root' })<PartProps>(({ theme }) => ({
  height: 12,
  overflow: 'hidden',
  borderRadius: 6,
  background: (theme.vars ?? theme).palette.grey[300],
}));

const Fill = styled('div', { name: 'AppGauge', slot: 'Fill' })<PartProps>(({ theme }) => ({
  height: '100%',
  background: (theme.vars ?? theme).palette.success.main,
  variants: [{ props: { isLow: true }, style: { background: (theme.vars ?? theme).palette.error.main } }],
}));

function Gauge(given: GaugeProps): ReactElement {
  const props = useThemeProps({ props: given, name: 'AppGauge' });
  const { label, value, low = 20, sx } = props;
  const ownerState = { ...props, isLow: value < low };
  return (
    <Root role="meter" aria-label={label} aria-valuenow={value} ownerState={ownerState} sx={sx}>
      <Fill ownerState={ownerState} style={{ width: `${value}%` }} />
    </Root>
  );
}

const theme = createTheme({
  // Augment `Components`, as the guide shows, and the cast can go.
  components: {
    AppGauge: { defaultProps: { low: 40 }, styleOverrides: { root: { height: 28, borderRadius: 2 } } },
  } as ThemeOptions['components'],
});

export default function Gauges(): ReactElement {
  return (
    <Stack spacing={2} sx={{ width: 1, maxWidth: 320 }}>
      <Gauge label="Water" value={30} />
      <ThemeProvider theme={theme}>
        <Gauge label="Fuel" value={30} />
      </ThemeProvider>
    </Stack>
  );
}
