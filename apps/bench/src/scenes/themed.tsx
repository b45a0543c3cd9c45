import Button from '@lamella/material/Button';
import Chip from '@lamella/material/Chip';
import Paper from '@lamella/material/Paper';
import { createTheme, styled, ThemeProvider } from '@lamella/material/styles';
import TextField from '@lamella/material/TextField';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, pick, range } from './items';

const theme = createTheme({
  cssVariables: { colorSchemeSelector: 'class' },
  colorSchemes: { light: { palette: { primary: { main: '#00696e' } } }, dark: true },
  shape: { borderRadius: 10 },
  components: {
    MuiButton: {
      defaultProps: { disableElevation: true },
      styleOverrides: {
        root: ({ theme, ownerState }) => ({
          textTransform: 'none',
          paddingInline: theme.spacing(ownerState.size === 'small' ? 1 : 2),
          ...theme.applyStyles('dark', { fontWeight: 400 }),
          variants: [{ props: { variant: 'outlined' }, style: { borderWidth: 2 } }],
        }),
      },
    },
    MuiChip: {
      styleOverrides: { root: ({ theme }) => ({ borderRadius: theme.spacing(1) }), label: { fontWeight: 600 } },
    },
    MuiPaper: { defaultProps: { variant: 'outlined' }, styleOverrides: { root: { overflow: 'hidden' } } },
    MuiOutlinedInput: {
      styleOverrides: { root: ({ theme }) => ({ '&:hover': { background: theme.palette.action.hover } }) },
    },
  },
});

const Panel = styled(Paper, { shouldForwardProp: (name) => name !== 'active' })<{ active: boolean }>(
  ({ theme, active }) => ({
    padding: theme.spacing(2),
    borderColor: active ? theme.palette.primary.main : undefined,
    [theme.breakpoints.up('md')]: { padding: theme.spacing(3) },
  }),
);
const Row = styled('div')(({ theme }) => ({ display: 'flex', alignItems: 'center', gap: theme.spacing(1) }));
const Action = styled(Button)`
  min-width: 96px;
  margin-inline-start: auto;
`;

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      {range(200 * scale).map((index) => (
        <Panel key={index} active={(index + pass) % 11 === 0}>
          <Typography variant={pick(['h6', 'subtitle1'], index)} sx={{ mb: 1, color: 'text.secondary' }}>
            {labelOf(index, pass)}
          </Typography>
          <Row>
            <Chip label="New" color={pick(['primary', 'default', 'success'], index)} />
            {index % 4 === 0 && <TextField size="small" label="Note" />}
            <Action variant={pick(['outlined', 'text'], index)} onClick={() => console.log(index, pass)}>
              Later
            </Action>
            <Button variant="contained" size={pick(['small', 'medium', 'large'], index)}>
              Open
            </Button>
          </Row>
        </Panel>
      ))}
    </ThemeProvider>
  );
}
