import { Box, Stack, ToggleButton, ToggleButtonGroup, Typography, useTheme } from '@lamella/material';
import { visuallyHidden } from '@lamella/material/utils';
import { useState, type ReactElement } from 'react';
import { formatNumber, MONTHS } from './data';
import { Panel } from './Panel';

const TOP = 10;
const BASE = 210;
const TICK = 500;

/** Grouped bars. Widths are percentages, so the chart fits its panel with no measuring, and its text keeps its size. */
export function VolumeChart(): ReactElement {
  const theme = useTheme();
  const { palette } = theme.vars ?? theme;
  const [span, setSpan] = useState(12);
  const months = MONTHS.slice(-span);
  const series = [
    { key: 'inbound', label: 'Inbound', color: palette.primary.main },
    { key: 'outbound', label: 'Outbound', color: palette.warning.main },
  ] as const;

  const steps = Math.ceil(Math.max(...months.flatMap(({ inbound, outbound }) => [inbound, outbound])) / TICK);
  const yOf = (tonnes: number): number => BASE - (tonnes / (steps * TICK)) * (BASE - TOP);
  const across = (columns: number): string => `${((columns / months.length) * 100).toFixed(2)}%`;

  return (
    <Panel
      title="Tonnes a month"
      action={
        <ToggleButtonGroup
          exclusive
          size="small"
          aria-label="Period"
          value={span}
          onChange={(_, next) => setSpan(next ?? span)}
        >
          <ToggleButton value={6}>6 months</ToggleButton>
          <ToggleButton value={12}>12 months</ToggleButton>
        </ToggleButtonGroup>
      }
    >
      <Box
        aria-hidden
        dir="ltr"
        sx={{ pl: 5, typography: 'caption', '& [data-minor]': { display: { xs: 'none', sm: 'inline' } } }}
      >
        <svg width="100%" height={BASE + 26} overflow="visible" fill={palette.text.secondary}>
          {Array.from({ length: steps + 1 }, (_, step) => (
            <g key={step} transform={`translate(0 ${yOf(step * TICK)})`}>
              <line x2="100%" stroke={palette.divider} />
              <text x={-8} y={4} textAnchor="end">
                {formatNumber(step * TICK)}
              </text>
            </g>
          ))}
          {months.map((month, column) => (
            <g key={month.name}>
              {series.map(({ key, label, color }, place) => (
                <rect
                  key={key}
                  x={across(column + 0.16 + place * 0.36)}
                  width={across(0.32)}
                  y={yOf(month[key])}
                  height={BASE - yOf(month[key])}
                  rx={2}
                  fill={color}
                >
                  <title>{`${label}, ${month.name}: ${formatNumber(month[key])} t`}</title>
                </rect>
              ))}
              <text
                x={across(column + 0.5)}
                y={BASE + 20}
                textAnchor="middle"
                data-minor={(span > 6 && column % 2 === 0) || undefined}
              >
                {month.name}
              </text>
            </g>
          ))}
        </svg>
      </Box>
      <Stack aria-hidden direction="row" spacing={3} sx={{ justifyContent: 'center', mt: 1 }}>
        {series.map(({ label, color }) => (
          <Typography key={label} variant="body2">
            <span style={{ color }}>■</span> {label}
          </Typography>
        ))}
      </Stack>
      {/* Screen readers get the figures in place of the drawing. */}
      <div style={visuallyHidden}>
        <table aria-label="Tonnes a month">
          <thead>
            <tr>
              <th>Month</th>
              {series.map(({ label }) => (
                <th key={label}>{label}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {months.map((month) => (
              <tr key={month.name}>
                <th scope="row">{month.name}</th>
                {series.map(({ key }) => (
                  <td key={key}>{month[key]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Panel>
  );
}
