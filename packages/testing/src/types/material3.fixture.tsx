import { Box, Button, Chip, IconButton, styled, Typography } from '@lamella/material';
import { createMaterial3Theme, type CompanionRole } from '@lamella/material/material3';

declare module '@lamella/material/styles' {
  interface Palette extends Record<CompanionRole<'brand'>, string> {
    brand: Palette['primary'];
  }
}

const theme = createMaterial3Theme({
  seed: '#00696d',
  contrastLevel: 'medium',
  extraColors: { brand: { color: '#ff5722', harmonize: true } },
  shape: { cornerMedium: 8 },
  typography: { labelLarge: { fontWeight: 700 } },
  components: { MuiButton: { defaultProps: { variant: 'tonal' } } },
});

export const colors: string[] = [theme.palette.onBrandContainer, theme.palette.tertiary.main];

const Panel = styled('div')(({ theme }) => ({
  ...theme.typography.titleMedium,
  background: (theme.vars ?? theme).palette.surfaceContainerHigh,
  borderRadius: theme.shape.cornerLarge,
  transitionTimingFunction: theme.transitions.easing.emphasized,
}));

export const page = (
  <Panel>
    <Button variant="tonal" color="tertiary" />
    <Button variant="elevated" />
    <IconButton variant="tonal" color="tertiary" />
    {/* @ts-expect-error Only Button has this variant. */}
    <IconButton variant="elevated" />
    <Chip color="tertiary" />
    <Typography variant="headlineMedium" />
    <Box sx={{ bgcolor: 'primaryContainer', color: ({ palette }) => palette.onPrimaryContainer }} />
    {/* @ts-expect-error No such variant. */}
    <Button variant="filledTonal" />
  </Panel>
);

// @ts-expect-error No such role.
export const misspelt = theme.palette.onPrimry;
// @ts-expect-error No such variant.
createMaterial3Theme({ seed: '#000', variant: 'tonal' });
