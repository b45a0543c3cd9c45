import { useAutocomplete } from '@lamella/base';
import SearchIcon from '@lamella/icons/Search';
import { Box, Button, Dialog, styled, Typography } from '@lamella/material';
import { useMemo, useState, type ReactElement } from 'react';
import { fetchOnce } from '../routing/fetchOnce';
import { navigate } from '../routing/useRouter';
import { useOnDemand } from '../routing/useOnDemand';
import { DIVIDER, tint } from '../theme';
import { search, type Entry } from './search';

const loadIndex = (): Promise<Entry[]> => fetchOnce('/search.json');

const Input = styled('input')({
  flex: 1,
  minWidth: 0,
  height: 56,
  border: 0,
  outline: 0,
  font: 'inherit',
  fontSize: '1.125rem',
  color: 'inherit',
  background: 'none',
});

const Results = styled('ul')({
  position: 'relative',
  margin: 0,
  padding: 8,
  maxHeight: 'min(480px, 65dvh)',
  overflowY: 'auto',
  scrollbarWidth: 'thin',
  listStyle: 'none',
  '& li': { display: 'flex', alignItems: 'center', gap: 16, padding: '8px 12px', borderRadius: 8, cursor: 'pointer' },
  '& li[data-highlighted]': { background: tint(0.12), outline: '1px solid transparent' },
});

interface SearchDialogProps {
  firstQuery: string;
  onClose: () => void;
}

function SearchBox({ firstQuery, onClose }: SearchDialogProps): ReactElement {
  const [query, setQuery] = useState(firstQuery);
  const [failed, setFailed] = useState(false);
  const index = useOnDemand(loadIndex, true, () => setFailed(true));
  const results = useMemo(() => search(index ?? [], query), [index, query]);

  const box = useAutocomplete<Entry>({
    options: results,
    filterOptions: (options) => options,
    getOptionLabel: ({ title }) => title,
    open: results.length > 0,
    value: null,
    inputValue: query,
    autoHighlight: true,
    handleHomeEndKeys: false,
    onInputChange: (_event, text, reason) => reason === 'input' && setQuery(text),
    onClose: (_event, reason) => reason === 'escape' && onClose(),
    onChange(_event, entry) {
      if (!entry) return;
      onClose();
      navigate(entry.url);
    },
  });

  function status(): string {
    if (failed) return 'The index could not be loaded. Check your connection, and search again.';
    if (!query.trim()) return 'Find a page, a heading, a component, a hook or a prop.';
    if (!index) return 'Loading…';
    return results.length === 0
      ? `Nothing matches “${query}”.`
      : `${results.length} shown. ↑ and ↓ choose, and Enter opens.`;
  }

  return (
    <div {...box.getRootProps()}>
      <Box sx={{ display: 'flex', alignItems: 'center', gap: 1.5, pl: 2.5, pr: 1, borderBottom: DIVIDER }}>
        <SearchIcon color="primary" />
        <Input {...box.getInputProps()} aria-label="Search the docs" placeholder="Search the docs" autoFocus />
        <Button size="small" onClick={onClose} sx={{ textTransform: 'none' }}>
          Close
        </Button>
      </Box>
      {box.open && (
        <Results {...box.getListboxProps()} aria-labelledby={undefined} aria-label="Results">
          {box.options.map((entry, position) => {
            const { key: _key, ...optionProps } = box.getOptionProps(position, entry);
            return (
              <li key={entry.url} {...optionProps}>
                <Box sx={{ flex: 1, minWidth: 0 }}>
                  <Typography component="div" noWrap sx={{ fontWeight: 500 }}>
                    {entry.title}
                  </Typography>
                  <Typography component="div" variant="body2" color="textSecondary" noWrap>
                    {entry.detail}
                  </Typography>
                </Box>
                <Typography variant="caption" color="textSecondary">
                  {entry.label}
                </Typography>
              </li>
            );
          })}
        </Results>
      )}
      <Typography
        role="status"
        variant="body2"
        color="textSecondary"
        sx={{ px: 2.5, py: 1.5, borderTop: box.open ? DIVIDER : 0 }}
      >
        {status()}
      </Typography>
    </div>
  );
}

export function SearchDialog(props: SearchDialogProps): ReactElement {
  return (
    <Dialog
      open
      fullWidth
      onClose={props.onClose}
      transitionDuration={100}
      slotProps={{
        container: { sx: { alignItems: 'flex-start' } },
        paper: {
          'aria-label': 'Search',
          'aria-labelledby': undefined,
          sx: { width: 1, m: 1.5, mt: { sm: '10dvh' }, borderRadius: 3, backgroundImage: 'none' },
        },
      }}
    >
      <SearchBox {...props} />
    </Dialog>
  );
}
