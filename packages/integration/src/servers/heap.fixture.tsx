// Run with --expose-gc. Prints the heap in bytes after each thousand requests.
import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import { createTheme, styled, ThemeProvider } from '@lamella/material/styles';
import { renderToString } from 'react-dom/server';

const Price = styled('b')(({ theme }) => ({ color: theme.palette.primary.main }));
const hex = (number) => `#${number.toString(16).padStart(6, '0')}`;

// Emotion keeps each rule that it has compiled for as long as its list of plugins lives. So themes either repeat,
// as those of tenants do, or come with a list of their own.
function respond(request) {
  const isUnique = request % 2 === 0;
  const main = hex(isUnique ? request : request % 50);
  const theme = createTheme({ cssVariables: request % 25 === 0, palette: { primary: { main } } });
  const html = renderToString(
    <CacheProvider value={createCache({ key: 'css', stylisPlugins: isUnique ? [] : undefined })}>
      <ThemeProvider theme={theme}>
        <Box sx={{ p: 1, color: 'primary.main' }}>
          <Price>{request}</Price>
          <Button variant="contained">Buy</Button>
        </Box>
      </ThemeProvider>
    </CacheProvider>,
  );
  if (!html.includes(main)) throw new Error(`Request ${request} lacks its colour.`);
}

const heap = [];
for (let request = 1; request <= 10_000; request += 1) {
  respond(request);
  if (request % 1000 > 0) continue;
  gc();
  heap.push(process.memoryUsage().heapUsed);
}
console.log(JSON.stringify(heap));
