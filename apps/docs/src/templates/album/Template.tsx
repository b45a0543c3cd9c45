import FavoriteIcon from '@lamella/icons/Favorite';
import FavoriteBorderIcon from '@lamella/icons/FavoriteBorder';
import {
  Box,
  CardActionArea,
  CardMedia,
  Checkbox,
  Chip,
  Container,
  CssBaseline,
  Stack,
  Typography,
} from '@lamella/material';
import { useState, type ReactElement } from 'react';
import { COLLECTIONS, PICTURES, type Picture } from './pictures';
import { Viewer } from './Viewer';

const FILTERS = ['All', ...COLLECTIONS, 'Favourites'] as const;

export default function Album(): ReactElement {
  const [{ filter, shown }, setSelection] = useState({ filter: 'All', shown: PICTURES });
  const [favourites, setFavourites] = useState<Picture[]>([]);
  const [viewer, setViewer] = useState({ open: false, picture: PICTURES[0] });

  // The list changes only here, so a picture that stops being a favourite does not vanish with the focus in it.
  function choose(filter: (typeof FILTERS)[number]): void {
    const matches = (picture: Picture): boolean =>
      filter === 'Favourites' ? favourites.includes(picture) : filter === 'All' || filter === picture.collection;
    setSelection({ filter, shown: PICTURES.filter(matches) });
  }

  return (
    <Container component="main" sx={{ py: { xs: 4, md: 8 } }}>
      <CssBaseline enableColorScheme />
      <Typography
        variant="h2"
        component="h1"
        sx={{ fontWeight: 700, fontSize: { xs: '2.5rem', md: '4rem' }, letterSpacing: '-0.03em' }}
      >
        Far horizons
      </Typography>
      <Typography color="textSecondary" sx={{ fontSize: '1.125rem', maxWidth: '52ch', mt: 1 }}>
        A year of early starts and late returns, from the high passes to the edge of the sand.
      </Typography>
      <Stack
        direction="row"
        sx={{ flexWrap: 'wrap', alignItems: 'center', justifyContent: 'space-between', gap: 2, my: 4 }}
      >
        <Stack role="group" aria-label="Show" direction="row" sx={{ flexWrap: 'wrap', gap: 1 }}>
          {FILTERS.map((name) => (
            <Chip
              key={name}
              label={name}
              aria-pressed={name === filter}
              color={name === filter ? 'primary' : 'default'}
              onClick={() => choose(name)}
            />
          ))}
        </Stack>
        <Typography role="status" variant="body2" color="textSecondary">
          {shown.length} of {PICTURES.length} pictures
        </Typography>
      </Stack>
      {shown.length === 0 && (
        <Typography color="textSecondary" sx={{ py: 10, textAlign: 'center' }}>
          Press the heart under a picture to keep it here.
        </Typography>
      )}
      <Box
        component="ul"
        sx={{
          display: 'grid',
          gridTemplateColumns: 'repeat(auto-fill, minmax(min(280px, 100%), 1fr))',
          gap: 3,
          m: 0,
          p: 0,
          listStyle: 'none',
        }}
      >
        {shown.map((picture) => (
          <li key={picture.title}>
            <CardActionArea
              aria-label={`View ${picture.title}`}
              onClick={() => setViewer({ open: true, picture })}
              sx={{
                borderRadius: 4,
                overflow: 'hidden',
                '&:focus-visible': { outline: '3px solid', outlineOffset: 2 },
              }}
            >
              <CardMedia component="img" image={picture.src} alt={picture.description} sx={{ aspectRatio: '4 / 3' }} />
            </CardActionArea>
            <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between', mt: 1 }}>
              <div>
                <Typography component="h2" sx={{ fontWeight: 500 }}>
                  {picture.title}
                </Typography>
                <Typography variant="body2" color="textSecondary">
                  {picture.collection}
                </Typography>
              </div>
              <Checkbox
                color="error"
                icon={<FavoriteBorderIcon />}
                checkedIcon={<FavoriteIcon />}
                checked={favourites.includes(picture)}
                onChange={(_, checked) =>
                  setFavourites(checked ? [...favourites, picture] : favourites.filter((other) => other !== picture))
                }
                slotProps={{ input: { 'aria-label': `Favourite: ${picture.title}` } }}
              />
            </Stack>
          </li>
        ))}
      </Box>
      <Viewer
        {...viewer}
        pictures={shown}
        onShow={(picture) => setViewer({ ...viewer, picture })}
        onClose={() => setViewer({ ...viewer, open: false })}
      />
    </Container>
  );
}
