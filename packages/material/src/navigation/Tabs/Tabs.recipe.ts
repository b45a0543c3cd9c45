import { FORCED } from '../../engine/forcedColors';
import {
  classesOf,
  defineRecipe,
  selectorOf,
  paletteVariant,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import { TabScrollButton } from '../TabScrollButton/TabScrollButton';
import { ScrollbarGauge } from './ScrollbarGauge';
import type { TabsOwnProps } from './Tabs.types';

export type TabsFlags = Record<
  'centered' | 'fixed' | 'hideScrollbar' | 'scrollableX' | 'scrollableY' | 'scrollButtonsHideMobile' | 'vertical',
  boolean
>;

export interface TabsState extends Omit<TabsOwnProps, 'centered' | 'classes'>, TabsFlags {}

const noScrollbar = { true: { scrollbarWidth: 'none', '&::-webkit-scrollbar': { display: 'none' } } } as const;

export const tabsRecipe = defineRecipe<TabsState>()('MuiTabs', {
  props: {
    action: undefined,
    allowScrollButtonsMobile: false,
    'aria-label': undefined,
    'aria-labelledby': undefined,
    centered: false,
    indicatorColor: 'primary',
    onChange: undefined,
    orientation: 'horizontal',
    scrollButtons: 'auto',
    selectionFollowsFocus: undefined,
    textColor: 'primary',
    value: undefined,
    variant: 'standard',
    visibleScrollbar: false,
  },
  slots: {
    root: {
      classes: ['vertical'],
      descendants: { scrollButtons: ['scrollButtonsHideMobile'] },
      style: { display: 'flex', minHeight: 48, overflow: 'hidden' },
      variants: {
        vertical: { true: { flexDirection: 'column' } },
        scrollButtonsHideMobile: {
          true: ({ breakpoints }) => ({
            [`& ${selectorOf('MuiTabs', 'scrollButtons')}`]: {
              [breakpoints.down('sm')]: { display: 'none' },
            },
          }),
        },
      },
    },
    scroller: {
      classes: ['fixed', 'hideScrollbar', 'scrollableX', 'scrollableY'],
      style: { display: 'inline-block', position: 'relative', flex: '1 1 auto', whiteSpace: 'nowrap' },
      variants: {
        fixed: { true: { width: '100%' } },
        hideScrollbar: noScrollbar,
        scrollableX: { true: { overflowX: 'auto', overflowY: 'hidden' } },
        scrollableY: { true: { overflowX: 'hidden', overflowY: 'auto' } },
      },
    },
    list: {
      classes: [{ flexContainer: true, flexContainerVertical: (state) => state.vertical }, 'vertical', 'centered'],
      overrides: [{ list: true, flexContainer: true, flexContainerVertical: (state) => state.vertical }, 'centered'],
      style: { display: 'flex' },
      variants: { vertical: { true: { flexDirection: 'column' } }, centered: { true: { justifyContent: 'center' } } },
    },
    indicator: {
      tag: 'span',
      style: ({ transitions }) => ({
        position: 'absolute',
        bottom: 0,
        width: '100%',
        height: 2,
        transition: transitions.create(),
        [FORCED]: { backgroundColor: 'Highlight !important', outline: '1px solid Highlight' },
      }),
      variants: {
        indicatorColor: paletteVariant((color) => ({ backgroundColor: color.main })),
        vertical: { true: { insetInlineEnd: 0, width: 2, height: '100%' } },
      },
    },
    scrollButtons: { tag: TabScrollButton, classes: ['scrollButtonsHideMobile'], overrides: [] },
    startScrollButtonIcon: { class: false },
    endScrollButtonIcon: { class: false },
    scrollbar: {
      tag: ScrollbarGauge,
      class: false,
      classes: ['scrollableX', 'hideScrollbar'],
      overrides: [],
      style: { position: 'absolute', top: -9999, width: 99, height: 99, overflow: 'scroll', visibility: 'hidden' },
      variants: { hideScrollbar: noScrollbar },
    },
  },
});

export type TabsClassKey = ClassKeyOf<typeof tabsRecipe>;
export interface TabsClasses extends Record<TabsClassKey, string> {}
export const tabsClasses: TabsClasses = classesOf(tabsRecipe);
export const getTabsUtilityClass = utilityClassOf(tabsRecipe);
