import Button from '@lamella/material/Button';
import Checkbox from '@lamella/material/Checkbox';
import FormControlLabel from '@lamella/material/FormControlLabel';
import Paper from '@lamella/material/Paper';
import Stack from '@lamella/material/Stack';
import { ThemeProvider, createTheme } from '@lamella/material/styles';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

const theme = createTheme({
  palette: { primary: { main: '#9c3d2e' }, background: { paper: '#fff6ea' } },
  shape: { borderRadius: 16 },
  typography: { fontFamily: 'Georgia, serif', button: { textTransform: 'none' } },
  components: { MuiButton: { defaultProps: { disableElevation: true } } },
});

export default function Bakery(): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      <Paper variant="outlined" sx={{ maxWidth: 320, p: 3 }}>
        <Stack spacing={2}>
          <Typography variant="h5" component="p">
            Rye, every Saturday
          </Typography>
          <FormControlLabel control={<Checkbox defaultChecked />} label="Sliced" />
          <Button variant="contained">Reserve a loaf</Button>
        </Stack>
      </Paper>
    </ThemeProvider>
  );
}
