import { BASE, BOX, BUTTON_ICON, disabled, ICON, LABEL, layers, line, sized, square, SURFACE } from './parts.fixture';

// The extra `:hover` keeps this key apart from that of the state layer.
const RAISED = { [`hover ${BASE}:hover`]: { boxShadow: 'hover-container-elevation' } };
const pressed = { 'aria-pressed': true };

export const buttons = [
  ...[
    ['filled-button', 'FilledButton'],
    ['filled-tonal-button', 'TonalButton'],
    ['elevated-button', 'ElevatedButton'],
  ].flatMap(([table, specimen]) => [
    [
      table,
      specimen,
      {},
      { [BASE]: { ...BOX, ...SURFACE, ...LABEL }, ...BUTTON_ICON, ...layers(BASE, '', 'container'), ...RAISED },
    ],
    [
      table,
      specimen,
      disabled,
      {
        [BASE]: {
          color: 'disabled-label-text',
          backgroundColor: 'disabled-container',
          boxShadow: 'disabled-container-elevation',
        },
      },
    ],
  ]),
  [
    'outlined-button',
    'OutlinedButton',
    {},
    {
      [BASE]: { ...BOX, ...LABEL, borderTopColor: 'outline', borderTopWidth: 'outline-width' },
      ...BUTTON_ICON,
      ...layers(BASE),
      'hover button': { borderTopColor: 'hover-outline' },
      'focus button': { borderTopColor: 'focus-outline' },
    },
  ],
  [
    'outlined-button',
    'OutlinedButton',
    disabled,
    { [BASE]: { color: 'disabled-label-text', borderTopColor: 'disabled-outline' } },
  ],
  ['text-button', 'TextButton', {}, { [BASE]: { ...BOX, ...LABEL }, ...BUTTON_ICON, ...layers(BASE) }],
  ...[
    ['fab-primary', { color: 'primary' }],
    ['fab-secondary-small', { color: 'secondary', size: 'small' }],
    ['fab-tertiary', { color: 'tertiary' }],
    ['fab-surface', {}],
  ].map(([table, props]) => [
    table,
    'Fab',
    props,
    {
      [BASE]: { ...sized('container'), ...SURFACE },
      [ICON]: { ...square('icon-size'), color: 'icon' },
      ...layers(BASE, '', 'container'),
      ...RAISED,
    },
  ]),
  [
    'extended-fab-primary',
    'Fab',
    { color: 'primary', variant: 'extended' },
    { [BASE]: { ...BOX, ...SURFACE, ...LABEL } },
  ],
  [
    'icon-button',
    'IconButton',
    {},
    {
      [BASE]: sized('state-layer'),
      [ICON]: { ...square('icon-size'), color: 'unselected-icon' },
      ...layers(BASE, 'unselected-'),
    },
  ],
  ['icon-button', 'IconButton', disabled, { [ICON]: { color: 'disabled-icon' } }],
  ...[
    ['filled-icon-button', 'FilledIconButton'],
    ['filled-tonal-icon-button', 'TonalIconButton'],
  ].flatMap(([table, specimen]) => [
    [
      table,
      specimen,
      {},
      {
        [BASE]: { ...sized('container'), backgroundColor: 'container', color: 'icon' },
        [ICON]: square('icon-size'),
        ...layers(BASE, '', 'container'),
      },
    ],
    [table, specimen, disabled, { [BASE]: { backgroundColor: 'disabled-container', color: 'disabled-icon' } }],
    ...['selected', 'unselected'].map((state) => [
      table,
      specimen,
      { 'aria-pressed': state === 'selected' },
      {
        [BASE]: { backgroundColor: `${state}-container`, color: `toggle-${state}-icon` },
        [`hover ${BASE}`]: {
          backgroundColor: `toggle-${state}-hover-state-layer*hover-state-layer over ${state}-container`,
        },
      },
    ]),
  ]),
  ...[
    [
      {},
      {
        [BASE]: { ...sized('container'), ...line('unselected-outline', 'width'), color: 'unselected-icon' },
        [`hover ${BASE}`]: { backgroundColor: 'unselected-hover-state-layer*hover-state-layer' },
      },
    ],
    [disabled, { [BASE]: { ...line('disabled-unselected-outline'), color: 'disabled-icon' } }],
    [
      pressed,
      {
        [BASE]: { ...sized('container'), backgroundColor: 'selected-container', color: 'selected-icon' },
        [`hover ${BASE}`]: { backgroundColor: 'selected-hover-state-layer*hover-state-layer over selected-container' },
      },
    ],
    [{ ...pressed, ...disabled }, { [BASE]: { backgroundColor: 'disabled-selected-container' } }],
  ].map(([props, parts]) => ['outlined-icon-button', 'OutlinedIconButton', props, parts]),
  [
    'outlined-segmented-button',
    'ToggleButton',
    {},
    {
      [BASE]: {
        height: 'container-height',
        borderRadius: 'shape',
        borderTopColor: 'outline',
        borderTopWidth: 'outline-width',
        color: 'unselected-label-text',
        font: 'label-text',
      },
      [ICON]: square('with-icon-icon-size'),
      [`hover ${BASE}`]: { backgroundColor: 'unselected-hover-state-layer*hover-state-layer' },
    },
  ],
  [
    'outlined-segmented-button',
    'ToggleButton',
    { selected: true },
    {
      [BASE]: { color: 'selected-label-text', backgroundColor: 'selected-container' },
      [`hover ${BASE}`]: { backgroundColor: 'selected-hover-state-layer*hover-state-layer over selected-container' },
      [`focus ${BASE}`]: { backgroundColor: 'selected-focus-state-layer*focus-state-layer over selected-container' },
    },
  ],
];
