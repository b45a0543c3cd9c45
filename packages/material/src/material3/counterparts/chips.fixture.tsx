import { BOX, BUTTON_ICON, disabled, ICON, LABEL, layers, square } from './parts.fixture';

const CHIP = '.MuiChip-root';
export const chips = [
  [
    'assist-chip',
    'Chip',
    { variant: 'outlined' },
    {
      [CHIP]: { ...BOX, ...LABEL, borderTopColor: 'flat-outline', borderTopWidth: 'flat-outline-width' },
      ...BUTTON_ICON,
      ...layers(CHIP),
    },
  ],
  [
    'filter-chip',
    'Chip',
    {},
    {
      [CHIP]: { ...BOX, color: 'selected-label-text', backgroundColor: 'flat-selected-container' },
      [ICON]: { color: 'with-leading-icon-selected-leading-icon' },
      ...layers(CHIP, 'selected-', 'flat-selected-container'),
    },
  ],
  [
    'filter-chip',
    'Chip',
    disabled,
    { [CHIP]: { color: 'disabled-label-text', backgroundColor: 'flat-disabled-selected-container' } },
  ],
  [
    'input-chip',
    'InputChip',
    {},
    {
      [CHIP]: { ...BOX, color: 'unselected-label-text', borderTopColor: 'unselected-outline' },
      '.MuiAvatar-root': square('with-avatar-avatar-size'),
      [ICON]: {
        ...square('with-trailing-icon-trailing-icon-size'),
        color: 'with-trailing-icon-unselected-trailing-icon',
      },
    },
  ],
];
