import { Box, Typography } from '@lamella/material';
import type { ReactElement } from 'react';
import { formatDate, type Post } from './posts';

export const SERIF = { fontFamily: 'Charter, "Iowan Old Style", Georgia, serif', letterSpacing: '-0.01em' };

const MOTIFS: Record<Post['topic'], string> = {
  Growing: 'M6 54C6 24 24 6 54 6c0 30-18 48-48 48Z',
  Soil: 'M4 43a26 26 0 0 1 52 0Z',
  Wildlife:
    'M30 30C8 30 8 8 8 8s22 0 22 22C30 8 52 8 52 8s0 22-22 22c16 0 16 20 16 20S30 50 30 30c0 20-16 20-16 20s0-20 16-20Z',
};

/** A pattern in place of a photograph. */
export function Cover({ post: { hue, topic }, ratio }: { post: Post; ratio: string }): ReactElement {
  return (
    <Box
      component="svg"
      aria-hidden
      viewBox="0 0 300 180"
      preserveAspectRatio="xMidYMid slice"
      sx={{ display: 'block', width: '100%', aspectRatio: ratio, borderRadius: 3 }}
      style={{ background: `hsl(${hue} 38% 24%)` }}
    >
      {Array.from({ length: 15 }, (_, tile) => (
        <path
          key={tile}
          d={MOTIFS[topic]}
          transform={`translate(${(tile % 5) * 60} ${Math.floor(tile / 5) * 60}) rotate(${((tile * tile + tile * 2 + hue) % 4) * 90} 30 30)`}
          fill={`hsl(${hue + ((tile * 7) % 4) * 12 - 18} 52% ${42 + ((tile * 5) % 7) * 6}%)`}
        />
      ))}
    </Box>
  );
}

export function Dateline({ post: { topic, date } }: { post: Post }): ReactElement {
  return (
    <Typography variant="body2" color="textSecondary">
      <Box component="span" sx={{ color: 'success.main', fontWeight: 500 }}>
        {topic}
      </Box>{' '}
      · <time dateTime={date}>{formatDate(date)}</time>
    </Typography>
  );
}
