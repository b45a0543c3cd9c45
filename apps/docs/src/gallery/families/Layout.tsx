import {
  Box,
  Container,
  Grid,
  IconButton,
  ImageList,
  ImageListItem,
  ImageListItemBar,
  Paper,
  Stack,
} from '@lamella/material';
import type { ReactElement, ReactNode } from 'react';
import { FlagIcon } from '../../icons';
import { Demo, picture } from '../Demo';

function Cell({ children }: { children: ReactNode }): ReactElement {
  return (
    <Paper variant="outlined" sx={{ p: 1 }}>
      {children}
    </Paper>
  );
}

export function Layout(): ReactElement {
  return (
    <>
      <Demo title="Grid, Stack, Container and Box" columns={340}>
        <Grid container spacing={1}>
          <Grid size={8}>
            <Cell>Eight</Cell>
          </Grid>
          <Grid size={4}>
            <Cell>Four</Cell>
          </Grid>
          <Grid size={6} offset={2}>
            <Cell>Six, after two</Cell>
          </Grid>
        </Grid>
        <Stack direction="row" spacing={2}>
          <Cell>One</Cell>
          <Cell>Two</Cell>
          <Cell>Three</Cell>
        </Stack>
        <Container maxWidth="xs">
          <Box sx={{ p: 1, border: 1, borderColor: 'divider' }}>A box in a container</Box>
        </Container>
      </Demo>
      <Demo title="ImageList" columns={340}>
        {(['bottom', 'below'] as const).map((position) => (
          <ImageList key={position} cols={2} sx={{ m: 0 }}>
            {[140, 260].map((hue) => (
              <ImageListItem key={hue}>
                <img alt="" src={picture(hue)} />
                <ImageListItemBar
                  position={position}
                  title="A hill"
                  subtitle="At dusk"
                  actionIcon={
                    <IconButton
                      aria-label="Flag the hill"
                      sx={position === 'bottom' ? { color: 'common.white' } : undefined}
                    >
                      <FlagIcon />
                    </IconButton>
                  }
                />
              </ImageListItem>
            ))}
          </ImageList>
        ))}
      </Demo>
    </>
  );
}
