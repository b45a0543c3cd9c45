'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { TabsContext, useTabs, useTabsLayout, type UseTabsLayoutResult } from '@lamella/base/tabs';
import { useWarning } from '@lamella/base/warn';
import { useRtl } from '@lamella/system/RtlProvider';
import { useImperativeHandle, useMemo, useSyncExternalStore, type ReactElement } from 'react';
import { defineComponent, type Render } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { useSeats } from '../seats';
import { TabPropsContext } from './TabPropsContext';
import { tabsRecipe, type TabsFlags, type TabsState } from './Tabs.recipe';
import type { TabsTypeMap } from './Tabs.types';

const CLIPPED = { style: { overflow: 'hidden' } };
const subscribeToNothing = () => () => {};

function flagsOf(props: TabsState): TabsFlags {
  const vertical = props.orientation === 'vertical';
  const scrollable = props.variant === 'scrollable';
  return {
    centered: props.centered && !scrollable,
    fixed: !scrollable,
    hideScrollbar: scrollable && !props.visibleScrollbar,
    scrollableX: scrollable && !vertical,
    scrollableY: scrollable && vertical,
    scrollButtonsHideMobile: !props.allowScrollButtonsMobile,
    vertical,
  };
}

function scrollButton(
  { orientation, slots, slotProps }: TabsState,
  render: Render<TabsState, 'scrollButtons' | 'startScrollButtonIcon' | 'endScrollButtonIcon'>,
  layout: UseTabsLayoutResult,
  step: 1 | -1,
): ReactElement {
  const own: Record<string, unknown> = {
    direction: step > 0 === layout.rtl ? 'left' : 'right',
    disabled: !(step > 0 ? layout.canScrollForward : layout.canScrollBack),
    onClick: () => layout.scrollByPage(step),
    orientation,
  };
  // The button has the same two slots for its icons. A replacement for it may not expect them, so they go only if set.
  if (slots?.startScrollButtonIcon || slots?.endScrollButtonIcon) {
    own.slots = { StartScrollButtonIcon: slots.startScrollButtonIcon, EndScrollButtonIcon: slots.endScrollButtonIcon };
  }
  if (slotProps?.startScrollButtonIcon || slotProps?.endScrollButtonIcon) {
    own.slotProps = {
      startScrollButtonIcon: render.propsOf('startScrollButtonIcon'),
      endScrollButtonIcon: render.propsOf('endScrollButtonIcon'),
    };
  }
  return render.scrollButtons(own);
}

/** A row of tabs, of which one is selected. */
export const Tabs: OverridableComponent<TabsTypeMap> = defineComponent(
  tabsRecipe,
  (props, render) => {
    const { onChange, orientation, scrollButtons, selectionFollowsFocus, textColor, value = false, variant } = props;
    const scrollable = variant === 'scrollable';
    useWarning(
      'Tabs',
      process.env.NODE_ENV !== 'production' &&
        scrollable &&
        props.centered &&
        'cannot be `centered` while its `variant` is "scrollable". Remove one of the two.',
    );
    render.setState(flagsOf(props));

    const tabs = useTabs<unknown>({
      linkPanels: false,
      onChange: (event, next) => onChange?.(event, next),
      orientation,
      rtl: useRtl() || undefined,
      selectionFollowsFocus,
      value,
    });
    const { motion, transitions } = render.theme;
    const layout = useTabsLayout(tabs, {
      duration: transitions.duration.standard,
      reducedMotion: motion?.reducedMotion,
    });
    const { indicatorStyle, update } = layout;
    useImperativeHandle(props.action, () => ({ updateIndicator: update, updateScrollButtons: update }), [update]);

    const isServerMarkup = useSyncExternalStore(
      subscribeToNothing,
      () => false,
      () => true,
    );
    const indicator = isServerMarkup && !indicatorStyle ? render.indicator() : undefined;
    const fullWidth = variant === 'fullWidth';
    const shared = useMemo(() => ({ fullWidth, indicator, textColor }), [fullWidth, indicator, textColor]);
    const children = useSeats(props, tabs.indexOfSeat);

    const overflows = layout.canScrollBack || layout.canScrollForward;
    const hasButtons = scrollable && (scrollButtons === 'auto' ? overflows : scrollButtons);
    const names = { 'aria-label': props['aria-label'], 'aria-labelledby': props['aria-labelledby'] };
    return render.root(
      null,
      hasButtons ? scrollButton(props, render, layout, -1) : null,
      scrollable ? render.scrollbar() : null,
      render.scroller(
        (external) => layout.getScrollerProps(scrollable ? external : mergeProps(CLIPPED, external)),
        render.list(
          (external) => tabs.getListProps({ ...names, ...external }),
          <TabsContext.Provider value={tabs.context}>
            <TabPropsContext.Provider value={shared}>{children}</TabPropsContext.Provider>
          </TabsContext.Provider>,
        ),
        indicatorStyle && render.indicator({ style: indicatorStyle }),
      ),
      hasButtons ? scrollButton(props, render, layout, 1) : null,
    );
  },
  {
    deprecated: {
      // Rewrites the capitalised names of the icons' slots.
      slots: 'slots',
      ScrollButtonComponent: 'slots.scrollButtons',
      TabIndicatorProps: 'slotProps.indicator',
      TabScrollButtonProps: 'slotProps.scrollButtons',
    },
  },
);
