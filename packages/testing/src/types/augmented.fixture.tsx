import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import Typography from '@lamella/material/Typography';
import {
  createTheme,
  styled,
  useTheme,
  type ComponentsOverrides,
  type ComponentsVariants,
} from '@lamella/material/styles';
import type { CSSProperties } from 'react';

interface StatProps {
  unit: string;
}

declare module '@lamella/material/styles' {
  interface Theme {
    status: { danger: string };
  }
  interface ThemeOptions {
    status?: { danger?: string };
  }
  interface Palette {
    brand: Palette['primary'];
  }
  interface PaletteOptions {
    brand?: PaletteOptions['primary'];
  }
  interface PaletteColor {
    darker?: string;
  }
  interface SimplePaletteColorOptions {
    darker?: string;
  }
  interface TypeBackground {
    sunken: string;
  }
  interface TypographyVariants {
    poster: CSSProperties;
  }
  interface TypographyVariantsOptions {
    poster?: CSSProperties;
  }
  interface BreakpointOverrides {
    xs: false;
    sm: false;
    md: false;
    lg: false;
    xl: false;
    phone: true;
    desk: true;
  }
  interface ComponentNameToClassKey {
    MuiStat: 'root' | 'unit';
  }
  interface ComponentsPropsList {
    MuiStat: Partial<StatProps>;
  }
  interface Components {
    MuiStat?: {
      defaultProps?: ComponentsPropsList['MuiStat'];
      styleOverrides?: ComponentsOverrides<Omit<Theme, 'components'>>['MuiStat'];
      variants?: ComponentsVariants['MuiStat'];
    };
  }
  interface CssThemeVariables {
    enabled: true;
  }
}

declare module '@lamella/material/Button' {
  interface ButtonPropsColorOverrides {
    brand: true;
  }
  interface ButtonPropsVariantOverrides {
    dashed: true;
    text: false;
  }
}

declare module '@lamella/material/Typography' {
  interface TypographyPropsVariantOverrides {
    poster: true;
    h3: false;
  }
}

export const theme = createTheme({
  status: { danger: 'red' },
  palette: { brand: { main: '#123456', darker: '#012' }, background: { sunken: '#eee' } },
  typography: { poster: { fontSize: 64 } },
  breakpoints: { values: { phone: 0, desk: 1000 } },
  components: {
    MuiButton: { variants: [{ props: { variant: 'dashed' }, style: ({ theme }) => ({ color: theme.status.danger }) }] },
    MuiStat: { styleOverrides: { unit: ({ ownerState }) => ({ content: ownerState.unit }) } },
  },
});

export const Styled = styled('div')(({ theme }) => ({
  color: theme.palette.brand.darker,
  background: theme.vars.palette.brand.main,
  [theme.breakpoints.up('desk')]: theme.typography.poster,
  [theme.containerQueries.down('desk')]: { color: theme.vars.palette.primary.mainChannel },
}));

// @ts-expect-error: this breakpoint was removed
theme.breakpoints.up('sm');

export function App() {
  const { status } = useTheme();
  return (
    <Box sx={{ color: (theme) => theme.palette.background.sunken, p: { desk: 2 } }} title={status.danger}>
      <Button color="brand" variant="dashed" />
      <Typography variant="poster" />
      {/* @ts-expect-error: this variant was removed */}
      <Button variant="text" />
      {/* @ts-expect-error: this variant was removed */}
      <Typography variant="h3" />
    </Box>
  );
}
