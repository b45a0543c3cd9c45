import { Box, Divider, Link, Stack, Typography } from '@lamella/material';
import { Fragment, type ReactElement } from 'react';
import { Cover, Dateline, SERIF } from './PostParts';
import { POSTS, type Post } from './posts';

export function Article({ post }: { post: Post }): ReactElement {
  const next = POSTS[(POSTS.indexOf(post) + 1) % POSTS.length];
  return (
    <Box component="article" sx={{ maxWidth: 720, mx: 'auto' }}>
      <Dateline post={post} />
      <Typography
        variant="h3"
        component="h1"
        tabIndex={-1}
        sx={{ ...SERIF, fontSize: { xs: '2rem', md: '3rem' }, my: 2, outline: 0 }}
      >
        {post.title}
      </Typography>
      <Typography color="textSecondary" sx={{ fontSize: '1.25rem', mb: 4 }}>
        {post.summary}
      </Typography>
      <Cover post={post} ratio="5 / 2" />
      {post.sections.map(([heading, text]) => (
        <Fragment key={heading}>
          <Typography variant="h5" component="h2" sx={{ ...SERIF, mt: 5, mb: 1.5 }}>
            {heading}
          </Typography>
          <Typography sx={{ fontSize: '1.125rem', lineHeight: 1.7 }}>{text}</Typography>
        </Fragment>
      ))}
      <Divider sx={{ my: 4 }} />
      <Stack
        component="nav"
        aria-label="More notes"
        direction="row"
        sx={{ justifyContent: 'space-between', flexWrap: 'wrap', gap: 2 }}
      >
        <Link href="#notes">All notes</Link>
        <Link href={`#${next.slug}`}>Next: {next.title}</Link>
      </Stack>
    </Box>
  );
}
