/** The viewport width, in pixels, at which each breakpoint starts. */
export const breakpoints = { xs: 0, sm: 600, md: 900, lg: 1200, xl: 1536 } as const;

/** The spacing unit, in pixels. */
export const spacing = 8;

export const shape = { borderRadius: 4 } as const;

export const zIndex = {
  mobileStepper: 1000,
  fab: 1050,
  speedDial: 1050,
  appBar: 1100,
  drawer: 1200,
  modal: 1300,
  snackbar: 1400,
  tooltip: 1500,
} as const;
