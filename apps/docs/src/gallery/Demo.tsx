import { Box, Button, Typography, useTheme } from '@lamella/material';
import { useState, type ReactElement, type ReactNode } from 'react';

export const COLORS = ['primary', 'secondary', 'success', 'error', 'info', 'warning'] as const;
export const SIZES = ['small', 'medium', 'large'] as const;

/** A picture that needs no request, and looks the same in a mirror. */
export const picture = (hue: number): string =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="240" height="160"><path d="M0 0h240v160H0z" fill="hsl(${hue} 45% 38%)"/><path d="m20 160 100-110 100 110z" fill="hsl(${hue} 45% 20%)"/></svg>`,
  )}`;

export const ignore = (): void => {};

/** Whether the theme has the variants and colours that Material 3 adds. */
export const useIsMaterial3 = (): boolean => 'surfaceContainer' in useTheme().palette;

interface DemoProps {
  title: string;
  /** Gives each child a column of at least this width, where there is room. Otherwise they flow in a row. */
  columns?: number;
  children: ReactNode;
}

/** A titled set of examples. */
export function Demo({ title, columns, children }: DemoProps): ReactElement {
  const layout = columns
    ? { display: 'grid', gridTemplateColumns: `repeat(auto-fill, minmax(min(${columns}px, 100%), 1fr))` }
    : { display: 'flex', flexWrap: 'wrap' };
  return (
    <div data-demo={title}>
      <Typography variant="subtitle2" component="h3" color="textSecondary" sx={{ mb: 1.5 }}>
        {title}
      </Typography>
      <Box sx={{ ...layout, gap: 2, alignItems: columns ? 'start' : 'center' }}>{children}</Box>
    </div>
  );
}

interface OpenerProps {
  name: string;
  children: (popup: { open: boolean; onClose: () => void }, anchor: HTMLElement | null) => ReactNode;
}

/** A button, named "Open" and the name, that opens and closes an overlay. */
export function Opener({ name, children }: OpenerProps): ReactElement {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button ref={setAnchor} variant="outlined" onClick={() => setOpen(!open)}>
        Open {name}
      </Button>
      {children({ open, onClose: () => setOpen(false) }, anchor)}
    </>
  );
}
