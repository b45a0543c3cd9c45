import { BASE, PAPER, square, SURFACE } from './parts.fixture';

const SUPPORTING = { color: 'supporting-text', font: 'supporting-text' };
export const feedback = [
  [
    'snackbar',
    'SnackbarContent',
    {},
    {
      [PAPER]: { ...SURFACE, ...SUPPORTING, height: 'with-single-line-container-height' },
      [BASE]: { color: 'action-label-text', font: 'action-label-text' },
    },
  ],
  [
    'plain-tooltip',
    'Tooltip',
    {},
    { '.MuiTooltip-tooltip': { ...SUPPORTING, backgroundColor: 'container', borderRadius: 'container-shape' } },
  ],
  [
    'badge',
    'Badge',
    {},
    {
      '.MuiBadge-badge': {
        ...square('large-size'),
        borderRadius: 'large-shape',
        backgroundColor: 'large',
        color: 'large-label-text',
        font: 'large-label-text',
      },
    },
  ],
  ['badge', 'Badge', { variant: 'dot' }, { '.MuiBadge-badge': { ...square('size'), backgroundColor: 'color' } }],
  [
    'linear-progress-indicator',
    'LinearProgress',
    {},
    {
      '.MuiLinearProgress-root': { height: 'track-height', backgroundColor: 'track' },
      '.MuiLinearProgress-bar': { height: 'active-indicator-height', backgroundColor: 'active-indicator' },
    },
  ],
  [
    'circular-progress-indicator',
    'CircularProgress',
    {},
    { '.MuiCircularProgress-root': { ...square('size'), color: 'active-indicator' } },
  ],
];
