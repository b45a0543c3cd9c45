import { BASE, BOX, ICON, layers, PAPER, sized, square, SURFACE } from './parts.fixture';

const selected = { selected: true };
const [BAR_LABEL, ROW_LABEL] = ['.MuiBottomNavigationAction-label', '.MuiListItemText-primary'];
export const navigation = [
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
