import { Box, Typography } from '@lamella/material';
import type { ReactElement } from 'react';
import { PageTitle } from '../article/PageTitle';
import type { ViewProps } from '../model';
import { LinkCard } from './LinkCard';

export default function SectionIndex({ page }: ViewProps): ReactElement {
  return (
    <>
      <PageTitle page={page} />
      {page.listed.map(({ title, pages }, index) => (
        <section key={title}>
          <Typography variant="h5" component="h2" id={page.headings[index]?.id} sx={{ mt: 5, mb: 2, fontWeight: 700 }}>
            {title}
          </Typography>
          <Box sx={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(220px, 1fr))', gap: 1.5 }}>
            {pages.map((listed) => (
              <LinkCard key={listed.url} href={listed.url}>
                <Typography color="primary" sx={{ fontWeight: 500, mb: 0.5 }}>
                  {listed.title}
                </Typography>
                <Typography variant="body2" color="textSecondary">
                  {listed.summary}
                </Typography>
              </LinkCard>
            ))}
          </Box>
        </section>
      ))}
    </>
  );
}
