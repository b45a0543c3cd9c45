import Button from '../buttons/Button';
import ButtonGroup from '../buttons/ButtonGroup';
import TablePagination from '../data-display/TablePagination';
import TextField from '../forms/TextField';
import Box from './Box';
import Container from './Container';
import ScopedCssBaseline from './ScopedCssBaseline';
import Stack from './Stack';

export function Page() {
  return (
    <Container id="page" fixed maxWidth="md">
      <Stack direction={{ md: 'row', xs: 'column' }} spacing={[1, 3]}>
        <ButtonGroup>
          <Button>One</Button>
          <Button>Two</Button>
        </ButtonGroup>
        <Container id="narrow" maxWidth="xs" />
      </Stack>
    </Container>
  );
}

export const RightToLeft = () => (
  <div dir="rtl">
    <Page />
  </div>
);

export const Cards = () =>
  [240, 320, 380, 800].map((width) => (
    <Box key={width} data-testid={width} sx={{ width, outline: '1px solid' }}>
      <TablePagination component="div" count={120} page={1} rowsPerPage={10} onPageChange={() => {}} />
    </Box>
  ));

const content = (name) => (
  <>
    <TextField label={name} />
    <Box component="b" id={name} sx={{ fontWeight: 300 }} />
  </>
);

export function LateBaseline() {
  return (
    <>
      {content('outside')}
      <ScopedCssBaseline>{content('inside')}</ScopedCssBaseline>
    </>
  );
}
