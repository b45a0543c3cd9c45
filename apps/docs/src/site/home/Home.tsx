import ArrowIcon from '@lamella/icons/ArrowForward';
import { Box, Button, Container, Typography } from '@lamella/material';
import type { ReactElement, ReactNode } from 'react';
import { Prose } from '../article/Prose';
import { CODE_SURFACE, CODE_TEXT } from '../code/codeStyles';
import type { ViewProps } from '../model';
import { LinkCard } from '../pages/LinkCard';
import { DIVIDER, tint } from '../theme';
import { Showcase } from './Showcase';

interface Destination {
  url: string;
  title: string;
  text: string;
  /** What to import, and from which package. */
  sample?: [name: string, from: string];
}

const USES: Destination[] = [
  {
    url: '/guides/install/#one-package',
    title: 'One package',
    text: 'Take sx, styled and layout without Material, or the design tokens without React.',
    sample: ['styled', 'system'],
  },
  {
    url: '/guides/install/#the-hooks-alone',
    title: 'The hooks alone',
    text: 'State, keyboard, focus and ARIA for your own markup and CSS, with no theme.',
    sample: ['useMenu', 'base'],
  },
  {
    url: '/guides/install/#the-whole-kit',
    title: 'The whole kit',
    text: 'Every component, with the props, classes and theme keys of Material UI 7.',
    sample: ['Button', 'material'],
  },
];

const MORE: Destination[] = [
  { url: '/components/', title: 'Components', text: 'Live demos that you can edit, and the API of each part.' },
  { url: '/theme-builder/', title: 'Theme builder', text: 'Choose colours, type and shape, and check their contrast.' },
  { url: '/templates/', title: 'Templates', text: 'Whole, working pages to start from.' },
  { url: '/icons/', title: 'Icons', text: 'The Material icons, in five styles.' },
  { url: '/gallery.html', title: 'Gallery', text: 'Every component on one page.' },
  { url: '/headless.html', title: 'Hooks in plain CSS', text: 'A page with no theme and no style engine.' },
];

function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <Container component="section" sx={{ mb: { xs: 7, md: 10 } }}>
      <Typography
        variant="h2"
        sx={{ mb: 3, fontSize: { xs: '1.625rem', md: '2rem' }, fontWeight: 700, letterSpacing: '-0.02em' }}
      >
        {title}
      </Typography>
      {children}
    </Container>
  );
}

function Destinations({ items }: { items: Destination[] }): ReactElement {
  return (
    <Box
      sx={{ display: 'grid', gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: 'repeat(3, minmax(0, 1fr))' }, gap: 2 }}
    >
      {items.map(({ url, title, text, sample }) => (
        <LinkCard key={url} href={url} sx={{ display: 'flex', flexDirection: 'column', p: 2.5 }}>
          <Typography
            variant="h6"
            component="h3"
            sx={{ display: 'flex', alignItems: 'center', justifyContent: 'space-between' }}
          >
            {title}
            <ArrowIcon color="primary" fontSize="small" />
          </Typography>
          <Typography color="textSecondary" sx={{ flex: 1, mt: 0.5 }}>
            {text}
          </Typography>
          {sample && (
            <Box
              component="code"
              sx={[CODE_SURFACE, CODE_TEXT, { m: '16px 0 0', p: '12px 16px', borderRadius: 2, whiteSpace: 'pre-wrap' }]}
            >
              <span className="k">import</span> {`{ ${sample[0]} }\n  `}
              <span className="k">from</span> <span className="s">{`'@lamella/${sample[1]}'`}</span>;
            </Box>
          )}
        </LinkCard>
      ))}
    </Box>
  );
}

const ACTION = { px: 2.5, py: 1.125, borderRadius: 2.5, fontSize: '1rem', textTransform: 'none' } as const;

function Hero(): ReactElement {
  return (
    <Box
      sx={{
        mb: { xs: 6, md: 9 },
        borderBottom: DIVIDER,
        background: `radial-gradient(70% 110% at 85% 10%, ${tint(0.16)}, ${tint(0.02)})`,
      }}
    >
      <Container
        sx={{
          display: 'grid',
          gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: '7fr 5fr' },
          alignItems: 'center',
          gap: { xs: 5, md: 8 },
          py: { xs: 5, md: 11 },
        }}
      >
        <div>
          <Typography
            variant="h1"
            sx={{
              fontSize: { xs: '2.375rem', md: '3.5rem' },
              fontWeight: 700,
              lineHeight: 1.08,
              letterSpacing: '-0.03em',
            }}
          >
            The React kit you know,{' '}
            <Box component="span" sx={{ color: 'primary.main' }}>
              several times faster
            </Box>
          </Typography>
          <Typography
            color="textSecondary"
            sx={{ mt: 2.5, maxWidth: 560, fontSize: { xs: '1.0625rem', md: '1.25rem' } }}
          >
            Lamella runs an app written for Material&nbsp;UI&nbsp;7 after a change of package name. It looks the same,
            and every behaviour is also an unstyled hook.
          </Typography>
          <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1.5, mt: 4 }}>
            <Button href="/guides/install/" variant="contained" disableElevation endIcon={<ArrowIcon />} sx={ACTION}>
              Get started
            </Button>
            <Button href="/guides/migrating/" variant="outlined" sx={ACTION}>
              Migrate an app
            </Button>
          </Box>
        </div>
        <Showcase />
      </Container>
    </Box>
  );
}

export default function Home({ page }: ViewProps): ReactElement {
  const speed = page.blocks.map((block) =>
    block.kind === 'code' ? `<pre tabindex="0">${block.html}</pre>` : block.kind === 'prose' ? block.html : '',
  );
  return (
    <>
      <Hero />
      <Section title="Speed, measured">
        <Prose
          dangerouslySetInnerHTML={{ __html: speed.join('') }}
          sx={{ '& p': { maxWidth: 820 }, '& table': { fontSize: { md: '1rem' }, fontVariantNumeric: 'tabular-nums' } }}
        />
      </Section>
      <Section title="Take as much as you need">
        <Destinations items={USES} />
      </Section>
      <Section title="Look around">
        <Destinations items={MORE} />
      </Section>
    </>
  );
}
