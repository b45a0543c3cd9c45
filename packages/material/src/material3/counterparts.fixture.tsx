// Which token of which table each part of a component follows.
//
// A case is [table, specimen, props, parts]. A part is a selector, after `hover` or `focus` for that state, and maps
// properties to tokens. A token's `-color` is left out, and its `-opacity` applies if the table has one; `a*b` names
// another opacity, and `a over b` lays one colour over another. `font` stands for the four tokens of a type style.

const BASE = '.MuiButtonBase-root';
const PAPER = '.MuiPaper-root';
const ICON = '.MuiSvgIcon-root';
const disabled = { disabled: true };

/** The state layers of a control, over its container if it has one. */
const layers = (selector, prefix = '', container = '', property = 'backgroundColor') =>
  Object.fromEntries(
    ['hover', 'focus'].map((state) => [
      `${state} ${selector}`,
      { [property]: `${prefix}${state}-state-layer${container && ` over ${container}`}` },
    ]),
  );

const BOX = { height: 'container-height', borderRadius: 'container-shape' };
const SURFACE = { backgroundColor: 'container', boxShadow: 'container-elevation', borderRadius: 'container-shape' };
const LABEL = { color: 'label-text', font: 'label-text' };
const square = (token) => ({ width: token, height: token });
const sized = (prefix) => ({ width: `${prefix}-width`, height: `${prefix}-height` });

const BUTTON_ICON = { [ICON]: { ...square('with-icon-icon-size'), color: 'with-icon-icon' } };
// The extra `:hover` keeps this key apart from that of the state layer.
const RAISED = { [`hover ${BASE}:hover`]: { boxShadow: 'hover-container-elevation' } };

const buttons = [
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

const CHIP = '.MuiChip-root';
const chips = [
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

const FIELD_TEXT = {
  input: { color: 'input-text', font: 'input-text', caretColor: 'caret' },
  label: LABEL,
  '.MuiFormHelperText-root': { color: 'supporting-text', font: 'supporting-text' },
  'focus label': { color: 'focus-label-text' },
};
const FIELD = '.MuiInputBase-root';
const line = (token, height) => ({
  borderBottomColor: token,
  ...(height && { borderBottomWidth: `${token}-${height}` }),
});
const filled = { variant: 'filled' };
const fields = [
  [
    'filled-text-field',
    'TextField',
    filled,
    {
      ...FIELD_TEXT,
      [FIELD]: { backgroundColor: 'container', borderRadius: 'container-shape' },
      [`${FIELD}::before`]: line('active-indicator', 'height'),
      [`hover ${FIELD}`]: { backgroundColor: 'hover-state-layer over container' },
      [`hover ${FIELD}::before`]: line('hover-active-indicator', 'height'),
      [`focus ${FIELD}::after`]: line('focus-active-indicator', 'height'),
    },
  ],
  [
    'filled-text-field',
    'TextField',
    { ...filled, error: true },
    {
      label: { color: 'error-label-text' },
      [`${FIELD}::before`]: line('error-active-indicator'),
      [`hover ${FIELD}::before`]: line('error-hover-active-indicator'),
    },
  ],
  [
    'filled-text-field',
    'TextField',
    { ...filled, ...disabled },
    {
      [FIELD]: { backgroundColor: 'disabled-container' },
      label: { color: 'disabled-label-text' },
      [`${FIELD}::before`]: line('disabled-active-indicator', 'height'),
    },
  ],
  [
    'outlined-text-field',
    'TextField',
    {},
    {
      ...FIELD_TEXT,
      fieldset: { ...line('outline', 'width'), borderRadius: 'container-shape' },
      'hover fieldset': line('hover-outline', 'width'),
      'focus fieldset': line('focus-outline', 'width'),
    },
  ],
  [
    'outlined-text-field',
    'TextField',
    { error: true },
    {
      fieldset: line('error-outline'),
      'hover fieldset': line('error-hover-outline'),
      'focus fieldset': line('error-focus-outline'),
    },
  ],
  ['outlined-text-field', 'TextField', disabled, { fieldset: line('disabled-outline', 'width') }],
];

const [THUMB, TRACK] = ['.MuiSwitch-thumb', '.MuiSwitch-track'];
const SELECTIONS = [
  ['unselected', {}],
  ['selected', { checked: true }],
];
const choices = [
  ...SELECTIONS.flatMap(([state, props]) => [
    [
      'switch',
      'Switch',
      props,
      {
        [TRACK]: {
          ...sized('track'),
          borderRadius: 'track-shape',
          borderTopWidth: 'track-outline-width',
          backgroundColor: `${state}-track`,
        },
        [THUMB]: { ...sized(`${state}-handle`), backgroundColor: `${state}-handle` },
        [BASE]: square('state-layer-size'),
        ...layers(BASE, `${state}-`),
        [`hover ${THUMB}`]: { backgroundColor: `${state}-hover-handle` },
        [`focus ${THUMB}`]: { backgroundColor: `${state}-focus-handle` },
      },
    ],
    [
      'switch',
      'Switch',
      { ...props, ...disabled },
      {
        [TRACK]: { backgroundColor: `disabled-${state}-track`, opacity: 'disabled-track-opacity' },
        [THUMB]: { backgroundColor: `disabled-${state}-handle` },
      },
    ],
    [
      'checkbox',
      'Checkbox',
      props,
      {
        [BASE]: { ...square('state-layer-size'), color: props.checked ? 'selected-container' : 'unselected-outline' },
        path: square('container-size'),
        ...layers(BASE, `${state}-`),
      },
    ],
    [
      'radio-button',
      'Radio',
      props,
      {
        [BASE]: { ...square('state-layer-size'), color: `${state}-icon` },
        path: square('icon-size'),
        ...layers(BASE, `${state}-`),
        [`hover ${ICON}`]: { color: `${state}-hover-icon` },
      },
    ],
    ['radio-button', 'Radio', { ...props, ...disabled }, { [BASE]: { color: `disabled-${state}-icon` } }],
  ]),
  ['switch', 'Switch', {}, { [TRACK]: { borderTopColor: 'unselected-track-outline' } }],
  ['checkbox', 'Checkbox', { checked: true, ...disabled }, { [BASE]: { color: 'selected-disabled-container' } }],
  [
    'slider',
    'Slider',
    {},
    {
      '.MuiSlider-track': { height: 'active-track-height', backgroundColor: 'active-track' },
      '.MuiSlider-rail': { height: 'inactive-track-height', backgroundColor: 'inactive-track' },
      '.MuiSlider-thumb': { ...sized('handle'), backgroundColor: 'handle' },
      '.MuiSlider-thumb::before': { boxShadow: 'handle-elevation' },
      '.MuiSlider-markActive': {
        ...square('with-tick-marks-container-size'),
        opacity: 'with-tick-marks-active-container-opacity',
      },
      '.MuiSlider-valueLabel': {
        height: 'label-container-height',
        backgroundColor: 'label-container',
        color: 'label-label-text',
        font: 'label-label-text',
      },
    },
  ],
];

const CARD_LAYER = '.MuiCardActionArea-focusHighlight';
const surfaces = [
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

const selected = { selected: true };
const [BAR_LABEL, ROW_LABEL] = ['.MuiBottomNavigationAction-label', '.MuiListItemText-primary'];
const navigation = [
  [
    'primary-navigation-tab',
    'Tab',
    selected,
    {
      [BASE]: {
        height: 'container-height',
        color: 'with-label-text-active-label-text',
        font: 'with-label-text-label-text',
      },
      '.MuiTabs-indicator': {
        height: 'active-indicator-height',
        backgroundColor: 'active-indicator',
        borderRadius: 'active-indicator-shape',
      },
      ...layers(BASE, 'active-'),
    },
  ],
  [
    'primary-navigation-tab',
    'Tab',
    { stacked: true },
    {
      [BASE]: { height: 'with-icon-and-label-text-container-height', color: 'with-label-text-inactive-label-text' },
      ...layers(BASE, 'inactive-'),
    },
  ],
  [
    'menu',
    'Menu',
    {},
    {
      [PAPER]: SURFACE,
      [BASE]: { color: 'list-item-selected-label-text', backgroundColor: 'list-item-selected-container' },
      [ICON]: { color: 'list-item-selected-with-leading-icon-trailing-icon' },
    },
  ],
  [
    'list',
    'ListItem',
    {},
    { li: { height: 'list-item-one-line-container-height', paddingLeft: 'list-item-leading-space' } },
  ],
  [
    'list',
    'ListItemButton',
    {},
    {
      [BASE]: {
        height: 'list-item-one-line-container-height',
        borderRadius: 'list-item-container-shape',
        paddingRight: 'list-item-trailing-space',
      },
      [ROW_LABEL]: { color: 'list-item-label-text', font: 'list-item-label-text' },
      [ICON]: { ...square('list-item-leading-icon-size'), color: 'list-item-leading-icon' },
      ...layers(BASE, 'list-item-'),
    },
  ],
  [
    'list',
    'ListItemButton',
    { secondary: 'Ten minutes' },
    {
      [BASE]: { height: 'list-item-two-line-container-height' },
      '.MuiListItemText-secondary': { color: 'list-item-supporting-text', font: 'list-item-supporting-text' },
    },
  ],
  [
    'navigation-bar',
    'BottomNavigation',
    selected,
    {
      '.MuiBottomNavigation-root': { ...BOX, backgroundColor: 'container' },
      [`${BASE}::before`]: { ...sized('active-indicator'), backgroundColor: 'active-indicator' },
      [ICON]: { ...square('icon-size'), color: 'active-icon' },
      [BAR_LABEL]: { color: 'active-label-text', font: 'label-text' },
      [`hover ${BASE}::before`]: {
        backgroundColor: 'active-hover-state-layer*hover-state-layer over active-indicator',
      },
    },
  ],
  [
    'navigation-bar',
    'BottomNavigation',
    {},
    { [ICON]: { color: 'inactive-icon' }, [BAR_LABEL]: { color: 'inactive-label-text' } },
  ],
  [
    'navigation-drawer',
    'Drawer',
    selected,
    {
      [PAPER]: {
        width: 'container-width',
        borderRadius: 'container-shape',
        backgroundColor: 'modal-container',
        boxShadow: 'modal-container-elevation',
      },
      [BASE]: {
        ...sized('active-indicator'),
        borderRadius: 'active-indicator-shape',
        backgroundColor: 'active-indicator',
      },
      [ROW_LABEL]: { color: 'active-label-text', font: 'label-text' },
      [ICON]: { color: 'active-icon' },
    },
  ],
  [
    'navigation-drawer',
    'Drawer',
    { variant: 'permanent' },
    {
      [PAPER]: { backgroundColor: 'standard-container', boxShadow: 'standard-container-elevation' },
      [ROW_LABEL]: { color: 'inactive-label-text' },
      [ICON]: { color: 'inactive-icon' },
    },
  ],
];

const SUPPORTING = { color: 'supporting-text', font: 'supporting-text' };
const feedback = [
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

export const COUNTERPARTS = [buttons, chips, fields, choices, surfaces, navigation, feedback].flat();
