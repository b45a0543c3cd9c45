import { useTheme } from '@lamella/material/styles';
import type { ReactElement } from 'react';

const RAINFALL = [12, 30, 22, 48, 64, 38, 18];

export default function Sparkline(): ReactElement {
  const theme = useTheme();
  const { palette } = theme.vars ?? theme;
  const wettest = Math.max(...RAINFALL);

  return (
    <svg role="img" aria-label="Rainfall this week, highest on Friday" width={220} height={wettest}>
      {RAINFALL.map((rain, day) => (
        <rect
          key={day}
          x={day * 32}
          y={wettest - rain}
          width={24}
          height={rain}
          rx={theme.shape.borderRadius}
          fill={rain === wettest ? palette.secondary.main : palette.primary.main}
        />
      ))}
    </svg>
  );
}
