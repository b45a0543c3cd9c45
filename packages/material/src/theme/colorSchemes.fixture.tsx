import Button from '../buttons/Button';
import Box from '../layout/Box';
import CssBaseline from '../layout/CssBaseline';
import InitColorSchemeScript from './InitColorSchemeScript';
import { createTheme, ThemeProvider, useColorScheme } from './styles';

const theme = createTheme(
  { cssVariables: { colorSchemeSelector: 'class' }, colorSchemes: { dark: true } },
  { palette: { brand: { main: '#102030', dark: '#102030', contrastText: '#fff' } } },
);

function Switch() {
  const { mode, setMode } = useColorScheme();
  return (
    <>
      <Button variant="contained" color="brand" onClick={() => setMode('dark')}>
        Darken
      </Button>
      <output>{mode}</output>
    </>
  );
}

export function App() {
  return (
    <>
      <InitColorSchemeScript attribute="class" />
      <ThemeProvider theme={theme} disableTransitionOnChange>
        <CssBaseline />
        <Switch />
        <Box component="aside" className="light" sx={{ bgcolor: 'background.paper' }} />
        <Box component="footer" sx={{ bgcolor: 'background.paper', transition: 'background-color 100s' }} />
      </ThemeProvider>
    </>
  );
}

const night = createTheme({ cssVariables: true, palette: { mode: 'dark' } });
const widget = createTheme({ cssVariables: { cssVarPrefix: 'widget' } });

export function Nested() {
  return (
    <ThemeProvider theme={night}>
      <ThemeProvider theme={widget} />
    </ThemeProvider>
  );
}
