import { Box, GlobalStyles, SkipLink, styled } from '@lamella/material';
import type { ReactElement, ReactNode } from 'react';
import type { Page } from '../model';
import { DIVIDER, HEADER_HEIGHT } from '../theme';
import { Contents } from './Contents';
import { Footer } from './Footer';
import { Header } from './Header';
import { SectionNavigation } from './SectionNavigation';

const PAGE_STYLES = {
  html: { scrollPaddingTop: HEADER_HEIGHT + 16 },
  // The router focuses these, though they are not controls.
  ':is(main, h1, h2, h3, h4, tr)[tabindex="-1"]': { outline: 'none' },
};

const Side = styled('div')({
  position: 'sticky',
  top: HEADER_HEIGHT,
  flex: 'none',
  height: `calc(100dvh - ${HEADER_HEIGHT}px)`,
});

interface FrameProps {
  page: Page;
  /** Whether another page is on its way. */
  pending: boolean;
  children: ReactNode;
}

export function Frame({ page, pending, children }: FrameProps): ReactElement {
  const article = page.layout === 'article';
  return (
    <Box sx={{ display: 'flex', flexDirection: 'column', minHeight: '100dvh' }}>
      <GlobalStyles styles={PAGE_STYLES} />
      <SkipLink />
      <Header page={page} pending={pending} />
      <Box sx={{ display: 'flex', flex: 1, width: 1, maxWidth: article ? 1440 : 'none', mx: 'auto' }}>
        {page.section && (
          <Side sx={{ display: { xs: 'none', md: 'block' }, width: 256, borderRight: DIVIDER }}>
            <SectionNavigation section={page.section} url={page.url} />
          </Side>
        )}
        <Box
          component="main"
          id="main"
          sx={[{ flex: 1, minWidth: 0 }, article && { px: { xs: 2, sm: 4, lg: 6 }, pt: { xs: 3, sm: 5 }, pb: 8 }]}
        >
          {children}
        </Box>
        {article && page.headings.length > 0 && (
          <Side sx={{ display: { xs: 'none', lg: 'block' }, width: 232 }}>
            <Contents headings={page.headings} />
          </Side>
        )}
      </Box>
      <Footer />
    </Box>
  );
}
