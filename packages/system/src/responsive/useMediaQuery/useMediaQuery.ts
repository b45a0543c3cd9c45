'use client';
import { useMemo, useSyncExternalStore } from 'react';
import type { Theme as SystemTheme } from '../../theme/createTheme/createTheme';
import type { ThemeSource } from '../../theme/themeSource';
import { useThemeFrom } from '../../theme/useTheme/useTheme';
import { getThemeProps } from '../../theme/useThemeProps/getThemeProps';
import { conditionOf, watchMedia, windowMatchMedia } from '../matchMedia';

export interface UseMediaQueryOptions {
  /** The answer where there is no `matchMedia`, and while hydrating. */
  defaultMatches?: boolean | undefined;
  /** Replaces the window's `matchMedia`, for instance with an iframe's. */
  matchMedia?: typeof window.matchMedia | undefined;
  /** Gives the real answer even while hydrating, which saves a render where the markup does not depend on it. */
  noSsr?: boolean | undefined;
  /** Answers on a server and while hydrating, for instance from a guess at the device. */
  ssrMatchMedia?: ((query: string) => { matches: boolean }) | undefined;
}

export type UseMediaQuery<DefaultTheme> = <Theme = DefaultTheme>(
  query: string | ((theme: Theme) => string),
  options?: UseMediaQueryOptions,
) => boolean;

const NO_OPTIONS: UseMediaQueryOptions = {};

/** Makes a `useMediaQuery` that finds a design system's own theme. */
export function createUseMediaQuery<DefaultTheme = SystemTheme>(source: ThemeSource = {}): UseMediaQuery<DefaultTheme> {
  return function useMediaQuery(input, options = NO_OPTIONS) {
    const theme = useThemeFrom(source);
    const {
      defaultMatches = false,
      matchMedia = windowMatchMedia(),
      noSsr,
      ssrMatchMedia,
    } = getThemeProps({ theme, props: options, name: 'MuiUseMediaQuery' });

    const query = typeof input === 'function' ? input(theme as never) : input;
    if (process.env.NODE_ENV !== 'production' && typeof query !== 'string') {
      throw new TypeError(
        `Lamella: useMediaQuery got ${String(query)} as its query. Pass or return a string such as "(min-width: 600px)".`,
      );
    }

    const [list, subscribe] = useMemo(() => {
      const matched = matchMedia?.(conditionOf(query));
      return [matched, (notify: () => void) => (matched ? watchMedia(matched, notify) : () => {})] as const;
    }, [matchMedia, query]);

    return useSyncExternalStore(
      subscribe,
      () => list?.matches ?? defaultMatches,
      () => (noSsr && list ? list : ssrMatchMedia?.(conditionOf(query)))?.matches ?? defaultMatches,
    );
  };
}

/** Whether a media query matches. The component renders again when that changes. */
export const useMediaQuery: UseMediaQuery<SystemTheme> = /* @__PURE__ */ createUseMediaQuery();
