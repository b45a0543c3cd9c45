import { BOX, layers, line, PAPER, SURFACE } from './parts.fixture';

const CARD_LAYER = '.MuiCardActionArea-focusHighlight';
export const surfaces = [
  ...[
    ['elevated-card', {}],
    ['filled-card', { elevation: 0 }],
  ].map(([table, props]) => [
    table,
    'Card',
    props,
    {
      [PAPER]: SURFACE,
      [`hover ${PAPER}`]: { boxShadow: 'hover-container-elevation' },
      ...layers(CARD_LAYER, '', '', 'opacity'),
    },
  ]),
  ['outlined-card', 'Card', { variant: 'outlined' }, { [PAPER]: { ...SURFACE, ...line('outline', 'width') } }],
  [
    'dialog',
    'Dialog',
    {},
    {
      [PAPER]: SURFACE,
      '.MuiDialogTitle-root': { color: 'headline', font: 'headline' },
      '.MuiDialogContentText-root': { color: 'supporting-text', font: 'supporting-text' },
    },
  ],
  ['full-screen-dialog', 'Dialog', { fullScreen: true }, { [PAPER]: SURFACE }],
  ['scrim', 'Dialog', {}, { '.MuiBackdrop-root': { backgroundColor: 'container' } }],
  ['top-app-bar-small', 'AppBar', {}, { [PAPER]: { ...BOX, ...SURFACE }, h6: { color: 'headline', font: 'headline' } }],
  [
    'top-app-bar-small',
    'AppBar',
    { elevation: 4 },
    { [PAPER]: { backgroundColor: 'on-scroll-container', boxShadow: 'on-scroll-container-elevation' } },
  ],
  [
    'sheet-bottom',
    'Drawer',
    { anchor: 'bottom' },
    {
      [PAPER]: {
        backgroundColor: 'docked-container',
        borderRadius: 'docked-container-shape',
        boxShadow: 'docked-modal-container-elevation',
      },
    },
  ],
  ['divider', 'Divider', {}, { hr: { borderBottomColor: 'color', borderBottomWidth: 'thickness' } }],
];
