'use client';
import { forwardRef, useMemo, useSyncExternalStore, type ComponentType, type ElementType } from 'react';
import type { Breakpoint, Breakpoints } from '../../theme/createBreakpoints/createBreakpoints';
import type { Theme } from '../../theme/createTheme/createTheme';
import type { ThemeSource } from '../../theme/themeSource';
import { useThemeFrom } from '../../theme/useTheme/useTheme';
import { getThemeProps } from '../../theme/useThemeProps/getThemeProps';
import type { DistributiveOmit } from '../../utils/types';
import { conditionOf, watchMedia, windowMatchMedia } from '../matchMedia';

export interface WithWidthOptions {
  /** The breakpoint to assume on a server. Without one, nothing renders there. */
  initialWidth?: Breakpoint | undefined;
  /** Uses the real width even while hydrating. */
  noSSR?: boolean | undefined;
  /** Also passes the theme, as `theme`. */
  withTheme?: boolean | undefined;
}

export interface WithWidth {
  /** The breakpoint that the viewport is in. */
  width: Breakpoint;
}

export interface WithWidthProps extends Partial<WithWidth> {
  /** The breakpoint to assume on a server. */
  initialWidth?: Breakpoint | undefined;
}

export type WithWidthFactory = (
  options?: WithWidthOptions,
) => <Props extends WithWidth>(
  component: ComponentType<Props>,
) => ComponentType<DistributiveOmit<Props, 'width' | 'theme'> & WithWidthProps>;

function useBreakpoint({ keys, up }: Breakpoints, noSsr: boolean): Breakpoint | undefined {
  const { subscribe, read } = useMemo(() => {
    const matchMedia = windowMatchMedia();
    const lists = matchMedia ? keys.map((key) => matchMedia(conditionOf(up(key)))) : [];
    return {
      // Below the first breakpoint, the first still counts.
      read: () => (matchMedia ? (keys.filter((_, index) => lists[index].matches).at(-1) ?? keys[0]) : undefined),
      subscribe(notify: () => void) {
        const stops = lists.map((list) => watchMedia(list, notify));
        return () => stops.forEach((stop) => stop());
      },
    };
  }, [keys, up]);
  return useSyncExternalStore(subscribe, read, noSsr ? read : () => undefined);
}

/** Makes a `withWidth` that finds a design system's own theme. */
export function createWithWidth(source: ThemeSource = {}): WithWidthFactory {
  return (options = {}) =>
    (component) => {
      const Component = component as ElementType;
      const Wrapper = forwardRef<unknown, WithWidthProps>(function WithWidth(props, ref) {
        const theme = useThemeFrom(source) as Theme;
        const { initialWidth, width: given, ...others } = getThemeProps({ theme, props, name: 'MuiWithWidth' });
        const measured = useBreakpoint(theme.breakpoints, Boolean(options.noSSR));
        const width = given ?? measured ?? initialWidth ?? options.initialWidth;
        if (width === undefined) return null;
        return <Component {...(options.withTheme && { theme })} {...others} {...(ref && { ref })} width={width} />;
      });
      Wrapper.displayName = `WithWidth(${component.displayName ?? component.name})`;
      return Wrapper as never;
    };
}

/** Gives a component the current breakpoint as `width`. New code is better served by `useMediaQuery`. */
export const withWidth: WithWidthFactory = /* @__PURE__ */ createWithWidth();
