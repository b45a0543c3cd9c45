import { Box, Typography } from '@lamella/material';
import type { ReactElement } from 'react';
import { navigation } from 'virtual:site';
import type { Page } from '../model';
import { LinkCard } from '../pages/LinkCard';

/** Links to the pages before and after this one. */
export function Neighbours({ page }: { page: Page }): ReactElement {
  const pages = page.section ? navigation[page.section].flatMap((group) => group.pages) : [];
  const index = pages.findIndex(({ url }) => url === page.url);
  const neighbours = { Previous: pages[index - 1], Next: pages[index + 1] };
  return (
    <Box
      component="nav"
      aria-label="Nearby pages"
      sx={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 2, mt: 8 }}
    >
      {Object.entries(neighbours).map(
        ([label, link]) =>
          link && (
            <LinkCard key={label} href={link.url} sx={label === 'Next' ? { gridColumn: 2, textAlign: 'end' } : null}>
              <Typography variant="caption" component="div" color="textSecondary">
                {label}
              </Typography>
              <Typography color="primary" sx={{ fontWeight: 500 }}>
                {link.title}
              </Typography>
            </LinkCard>
          ),
      )}
    </Box>
  );
}
