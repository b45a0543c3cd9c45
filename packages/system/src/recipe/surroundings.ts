import { isEmpty, isPlainObject, type Dictionary } from '../utils/objects';

interface Settings {
  direction?: string;
  motion?: { reducedMotion?: string };
}

const REDUCED = '@media (prefers-reduced-motion: reduce)';

/** Stops the transitions and animations in these styles under reduced motion. An inline duration still wins. */
export function withReducedMotion(style: unknown, theme: Settings): unknown {
  const mode = theme.motion?.reducedMotion;
  if (mode === 'never') return style;
  if (Array.isArray(style)) return style.map((item) => withReducedMotion(item, theme));
  // `styles` marks what Emotion has already serialised.
  if (!isPlainObject(style) || style.styles) return style;

  const result: Dictionary = {};
  for (const key in style) result[key] = key === 'props' ? style[key] : withReducedMotion(style[key], theme);
  const still = {
    ...(Boolean(style.transition) && { transitionDuration: '0s', transitionDelay: '0s' }),
    ...(Boolean(style.animation) && { animation: 'none' }),
    ...(style[REDUCED] as object),
  };
  return isEmpty(still) ? result : Object.assign(result, mode === 'always' ? still : { [REDUCED]: still });
}

const FROM_RIGHT = { '*:where(&:not([dir], [dir] *))': { '/* @noflip */ direction': 'rtl' } };

// The system's grey is already as faint as the user can read.
// It goes by the class, so that disabling an element needs no second copy of all its rules.
const GREYED = {
  '@media (forced-colors: active)': {
    '&:where(.Mui-disabled)': { color: 'GrayText !important', opacity: '1 !important' },
    '*:where(&.Mui-disabled *)': { color: 'inherit !important' },
  },
};

/** What every component has in common: the theme's direction where no `dir` gives one, and grey while disabled. */
export const commonStyles = (theme: Settings, isRoot: boolean, canBeDisabled: boolean): unknown[] =>
  [isRoot && theme.direction === 'rtl' && FROM_RIGHT, canBeDisabled && GREYED].filter(Boolean);
