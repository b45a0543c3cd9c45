import SearchIcon from '@lamella/icons/Search';
import {
  Box,
  Button,
  Container,
  InputAdornment,
  Link,
  OutlinedInput,
  Pagination,
  styled,
  SvgIcon,
  ToggleButton,
  ToggleButtonGroup,
  Typography,
} from '@lamella/material';
import { useCallback, useState, type ReactElement } from 'react';
import { PageTitle } from '../article/PageTitle';
import type { ViewProps } from '../model';
import { useOnDemand } from '../routing/useOnDemand';
import { FOCUS_RING, tint } from '../theme';
import { drawingOf, ICON_STYLES, loadCatalogue, type IconStyle } from './catalogue';
import { IconDetails } from './IconDetails';

const PAGE_SIZE = 120;

const Tiles = styled('ul')({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(104px, 30%), 1fr))',
  alignContent: 'start',
  gap: 4,
  minHeight: '50dvh',
  margin: '16px 0 24px',
  padding: 0,
  listStyle: 'none',
});

const Tile = styled('button')({
  display: 'grid',
  justifyItems: 'center',
  alignContent: 'start',
  gap: 8,
  width: '100%',
  height: '100%',
  padding: '16px 4px 8px',
  border: 0,
  borderRadius: 12,
  font: 'inherit',
  fontSize: '0.75rem',
  lineHeight: 1.3,
  color: 'inherit',
  background: 'none',
  cursor: 'pointer',
  '&:hover': { background: tint(0.1), color: 'var(--mui-palette-primary-main)' },
  '&:focus-visible': FOCUS_RING,
});

/** A name without its style, in words: `DeleteForeverSharp` is "Delete Forever". */
const labelOf = (name: string, style: IconStyle): string =>
  name
    .replace(new RegExp(style === 'Filled' ? '^$' : `${style}$`), '')
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ');

/** The icons whose names hold every word. Those that begin with the query come first. */
function matching(names: string[], style: IconStyle, query: string): string[] {
  const words = query.toLowerCase().match(/[^\s_-]+/g) ?? [];
  const found = names.filter((name) => {
    const text = (name.toLowerCase() === words[0] ? name : labelOf(name, style).replaceAll(' ', '')).toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const leads = (name: string): number => Number(name.toLowerCase().startsWith(words.join('')));
  return found.sort((a, b) => leads(b) - leads(a));
}

export default function IconBrowser({ page }: ViewProps): ReactElement {
  const [style, setStyle] = useState<IconStyle>('Filled');
  const [query, setQuery] = useState('');
  const [pageNumber, setPageNumber] = useState(1);
  const [chosen, setChosen] = useState<string>();
  const [failed, setFailed] = useState(false);
  const load = useCallback(() => loadCatalogue(style), [style]);
  const catalogue = useOnDemand(load, !failed, () => setFailed(true));

  const names = matching(Object.keys(catalogue ?? {}), style, query);
  const pageCount = Math.ceil(names.length / PAGE_SIZE);
  const shownPage = Math.min(pageNumber, pageCount);
  const count = `${names.length.toLocaleString('en')} ${names.length === 1 ? 'icon' : 'icons'}`;

  return (
    <Container sx={{ py: { xs: 3, sm: 5 } }}>
      <PageTitle page={page} />
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 2, mb: 2 }}>
        <OutlinedInput
          type="search"
          size="small"
          placeholder="Filter by name"
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setPageNumber(1);
          }}
          startAdornment={
            <InputAdornment position="start">
              <SearchIcon />
            </InputAdornment>
          }
          slotProps={{ input: { 'aria-label': 'Filter by name' } }}
          sx={{ flex: '1 1 260px' }}
        />
        <ToggleButtonGroup
          aria-label="Style"
          size="small"
          color="primary"
          exclusive
          value={style}
          onChange={(_event, next: IconStyle | null) => setStyle(next ?? style)}
          sx={{ flex: { xs: 1, sm: 'none' } }}
        >
          {ICON_STYLES.map((name) => (
            <ToggleButton
              key={name}
              value={name}
              sx={{
                flex: 'auto',
                px: { xs: 0.5, sm: 2 },
                textTransform: 'none',
                whiteSpace: 'nowrap',
                color: 'text.secondary',
              }}
            >
              {name.replace('Tone', '-tone')}
            </ToggleButton>
          ))}
        </ToggleButtonGroup>
      </Box>
      <Typography role="status" variant="body2" color="textSecondary">
        {catalogue ? count : failed ? 'The icons could not be loaded.' : 'Loading the icons…'}
      </Typography>
      {failed && <Button onClick={() => setFailed(false)}>Try again</Button>}
      <Tiles aria-label="Icons">
        {names.slice((shownPage - 1) * PAGE_SIZE, shownPage * PAGE_SIZE).map((name) => (
          <li key={name}>
            <Tile type="button" aria-haspopup="dialog" onClick={() => setChosen(name)}>
              <SvgIcon sx={{ fontSize: 32 }}>{drawingOf(catalogue![name])}</SvgIcon>
              {labelOf(name, style)}
            </Tile>
          </li>
        ))}
      </Tiles>
      {pageCount > 1 && (
        <Pagination
          count={pageCount}
          page={shownPage}
          onChange={(_event, next) => {
            setPageNumber(next);
            window.scrollTo(0, 0);
          }}
          sx={{ '& ul': { justifyContent: 'center' } }}
        />
      )}
      <Typography variant="body2" color="textSecondary" sx={{ mt: 4 }}>
        The drawings are Google&apos;s, under the Apache License 2.0. The{' '}
        <Link href="/guides/icons/">guide to icons</Link> explains their names.
      </Typography>
      {chosen && catalogue && (
        <IconDetails name={chosen} shape={catalogue[chosen]} onClose={() => setChosen(undefined)} />
      )}
    </Container>
  );
}
