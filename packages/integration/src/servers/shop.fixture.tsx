import { Alert, Box, Button, Card, Chip, CssBaseline, Skeleton, Stack, TextField, Typography } from '@lamella/material';
import { createTheme, styled, ThemeProvider } from '@lamella/material/styles';
import { createContext, Suspense, useContext, useState } from 'react';

/** Promises that hold back parts of the page, by name. A part without one is ready. */
export const Pending = createContext({});

function Late({ name, children }) {
  const promise = useContext(Pending)[name];
  if (promise) throw promise;
  return children;
}

function Counter({ name }) {
  const [count, setCount] = useState(0);
  return (
    <Button variant="contained" onClick={() => setCount(count + 1)}>
      {name} {count}
    </Button>
  );
}

const Price = styled('b')(({ theme }) => ({ color: theme.palette.primary.main }));

// The two parts have the same styles, so each is at risk of relying on the other or on a fallback.
const part = (name) => (
  <Suspense
    fallback={
      <>
        <Chip label={`Loading ${name}`} />
        <Skeleton width={80} />
      </>
    }
  >
    <Alert severity="info">Before {name}</Alert>
    <Late name={name}>
      <Card>
        <Chip label={`Ready ${name}`} />
        <Price>9</Price>
        <Counter name={name} />
      </Card>
    </Late>
  </Suspense>
);

/** Boundaries with nothing of ours around them. */
export const Bare = () => (
  <div>
    {part('first')}
    {part('second')}
  </div>
);

const defaultTheme = createTheme({ cssVariables: true, palette: { primary: { main: '#006400' } } });

export const Shop = ({ theme = defaultTheme }) => (
  <ThemeProvider theme={theme}>
    <CssBaseline />
    <Stack spacing={2}>
      <Typography variant="h4">Shop</Typography>
      <TextField label="Search" defaultValue="tea" />
      <Box sx={{ p: 2, color: 'primary.main' }}>
        <Bare />
      </Box>
    </Stack>
  </ThemeProvider>
);
