import { Box, Button, Card, CardActions, CardContent, Container, styled, Typography } from '@lamella/material';
import type { ReactElement } from 'react';
import { PageTitle } from '../article/PageTitle';
import type { ViewProps } from '../model';
import { DIVIDER } from '../theme';

/** The template itself, drawn small, so that no picture can fall out of date. */
const Preview = styled('a')({
  display: 'block',
  position: 'relative',
  aspectRatio: '16 / 10',
  overflow: 'hidden',
  borderBottom: DIVIDER,
  '& iframe': {
    position: 'absolute',
    width: '340%',
    height: '340%',
    border: 0,
    transform: 'scale(calc(1 / 3.4))',
    transformOrigin: '0 0',
  },
});

export default function Templates({ page }: ViewProps): ReactElement {
  return (
    <Container sx={{ pt: { xs: 3, sm: 5 }, pb: 8 }}>
      <PageTitle page={page} />
      <Box sx={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(min(320px, 100%), 1fr))', gap: 3 }}>
        {page.listed[0].pages.map(({ url, title, summary }) => (
          <Card
            key={url}
            component="section"
            variant="outlined"
            sx={{ display: 'flex', flexDirection: 'column', borderRadius: 3 }}
          >
            <Preview href={url} tabIndex={-1} aria-hidden>
              <iframe src={url} title={title} loading="lazy" inert />
            </Preview>
            <CardContent sx={{ flex: 1, pb: 0 }}>
              <Typography variant="h6" component="h2">
                {title}
              </Typography>
              <Typography variant="body2" color="textSecondary">
                {summary}
              </Typography>
            </CardContent>
            <CardActions>
              <Button href={url} aria-label={`Open ${title}`}>
                Open
              </Button>
              <Button href={`${url}source/`} aria-label={`Source of ${title}`}>
                Source
              </Button>
            </CardActions>
          </Card>
        ))}
      </Box>
    </Container>
  );
}
