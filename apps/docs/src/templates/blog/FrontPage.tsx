import { Box, Link, Stack, Tab, Tabs, TextField, Typography } from '@lamella/material';
import { useId, useState, type ReactElement } from 'react';
import { Cover, Dateline, SERIF } from './PostParts';
import { findPosts, TOPICS, type Post } from './posts';

function Teaser({ post, featured }: { post: Post; featured: boolean }): ReactElement {
  return (
    <Box
      component="article"
      id={post.slug}
      sx={[
        { position: 'relative', display: 'grid', gap: 2, alignContent: 'start' },
        featured && {
          gridColumn: '1 / -1',
          gridTemplateColumns: { md: '3fr 2fr' },
          columnGap: 5,
          alignItems: 'center',
        },
      ]}
    >
      <Cover post={post} ratio="5 / 3" />
      <Stack spacing={1}>
        <Dateline post={post} />
        <Typography
          variant="h5"
          component="h2"
          sx={[SERIF, featured && { fontSize: { md: '2.5rem' }, lineHeight: 1.2 }]}
        >
          {/* The link's box covers the teaser, so all of it can be pressed. */}
          <Link
            href={`#${post.slug}`}
            color="inherit"
            underline="hover"
            sx={{ '&::after': { content: '""', position: 'absolute', inset: 0 } }}
          >
            {post.title}
          </Link>
        </Typography>
        <Typography color="textSecondary">{post.summary}</Typography>
      </Stack>
    </Box>
  );
}

export function FrontPage(): ReactElement {
  const id = useId();
  const [topic, setTopic] = useState('All');
  const [search, setSearch] = useState('');
  const posts = findPosts(topic === 'All' ? undefined : topic, search);

  return (
    <>
      <Typography
        variant="h2"
        component="h1"
        sx={{ ...SERIF, fontSize: { xs: '2.25rem', md: '3.5rem' }, fontWeight: 400 }}
      >
        Notes from a shared garden
      </Typography>
      <Stack
        direction={{ xs: 'column', sm: 'row' }}
        sx={{ justifyContent: 'space-between', alignItems: { sm: 'center' }, gap: 2, mt: 3, mb: 4 }}
      >
        <Tabs
          aria-label="Topics"
          variant="scrollable"
          scrollButtons={false}
          value={topic}
          onChange={(_, next) => setTopic(next)}
        >
          {['All', ...TOPICS].map((name) => (
            <Tab
              key={name}
              id={`${id}-${name}`}
              aria-controls={id}
              value={name}
              label={name}
              sx={{ minWidth: 0, px: 1.5 }}
            />
          ))}
        </Tabs>
        <TextField
          type="search"
          size="small"
          label="Search the notes"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      </Stack>
      <Typography role="status" color="textSecondary" sx={{ mb: search ? 3 : 0 }}>
        {search &&
          (posts.length > 0 ? `Notes found: ${posts.length}` : 'No note has those words. Try fewer, or another topic.')}
      </Typography>
      <Box
        id={id}
        role="tabpanel"
        aria-labelledby={`${id}-${topic}`}
        sx={{
          display: 'grid',
          gridTemplateColumns: 'repeat(auto-fill, minmax(min(280px, 100%), 1fr))',
          columnGap: 4,
          rowGap: 6,
        }}
      >
        {posts.map((post, index) => (
          <Teaser key={post.slug} post={post} featured={index === 0 && topic === 'All' && !search} />
        ))}
      </Box>
    </>
  );
}
