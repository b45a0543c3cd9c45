import { Box, Typography } from '@lamella/material';
import type { ReactElement } from 'react';

const HILL = 'M0-42C26-46 54-28 50-2S34 40 4 38-30 50-46 24-30-37 0-42Z';

/** The picture beside the form, on wide screens. It is dark in both modes. */
export function Cover(): ReactElement {
  return (
    <Box
      component="aside"
      sx={{
        display: { xs: 'none', md: 'flex' },
        flexDirection: 'column',
        justifyContent: 'end',
        position: 'relative',
        overflow: 'hidden',
        m: 2,
        p: 6,
        borderRadius: 5,
        color: '#fff',
        background: 'linear-gradient(200deg, #14609e, #0a2440 75%)',
      }}
    >
      <svg
        aria-hidden
        viewBox="0 0 600 800"
        preserveAspectRatio="xMidYMin slice"
        style={{ position: 'absolute', inset: 0, width: '100%', height: '100%' }}
      >
        {Array.from({ length: 12 }, (_, ring) => (
          <path
            key={ring}
            d={HILL}
            transform={`translate(390 220) rotate(${ring * 5}) scale(${0.5 + ring * 0.75})`}
            fill="none"
            stroke="#9fd4ff"
            strokeOpacity={(12 - ring) / 20}
            vectorEffect="non-scaling-stroke"
          />
        ))}
        <circle cx={390} cy={220} r={6} fill="#ffc46b" />
      </svg>
      <Typography variant="h3" component="p" sx={{ position: 'relative', fontWeight: 500, maxWidth: '14ch', mb: 2 }}>
        Every survey, on one map.
      </Typography>
      <Typography sx={{ position: 'relative', maxWidth: '44ch' }}>
        Contour keeps a field team’s notes, tracks and samples together, with or without a signal.
      </Typography>
    </Box>
  );
}
