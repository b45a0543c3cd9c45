import { ThemeProvider } from '@mui/material';
import Button from '@mui/material/Button';
import { Box, type Breakpoint } from '@mui/system';
import { useRtl } from '@mui/system/RtlProvider';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Status } from './Status';
import { accent, theme } from './theme';

const wide: Breakpoint = 'tablet';

function Orders() {
  const [count, setCount] = useState(0);
  return (
    <Box component="main" dir={useRtl() ? 'rtl' : 'ltr'} sx={{ color: accent, p: { [wide]: 3 } }}>
      <Button color="brand" variant="contained" onClick={() => setCount(count + 1)}>
        Orders: {count}
      </Button>
      <Status />
    </Box>
  );
}

createRoot(document.getElementById('root')!).render(
  <ThemeProvider theme={theme}>
    <Orders />
  </ThemeProvider>,
);
