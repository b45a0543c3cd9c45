import { unstable_deepMerge as deepMerge, type Breakpoint, type Breakpoints } from '@lamella/system';
import { typeScale } from '@lamella/tokens';
import type { TypographyStyle, TypographyVariants } from './createTypography';
import { getUnit, toUnitless } from './cssUnits';

export interface ResponsiveFontSizesOptions {
  /** Where sizes step up. They are full at the widest. The default is `sm`, `md` and `lg`. */
  breakpoints?: Breakpoint[] | undefined;
  /** Leaves the steps as they fall, instead of moving them so that lines are multiples of 4px high. */
  disableAlign?: boolean | undefined;
  /** On the narrowest screen, what a size has above 1rem is divided by this. The default is 2. */
  factor?: number | undefined;
  /** Grows sizes smoothly with the viewport, by `clamp()`, instead of in steps. */
  fluid?: boolean | undefined;
  /** The variants to resize. The default is all built-in ones. */
  variants?: Array<keyof TypographyVariants> | undefined;
}

const BASELINE_GRID = 4;
// In a media query, em and rem are the browser's font size, whatever the page sets.
const BROWSER_FONT_SIZE = 16;

const round = (value: number): number => Number(value.toFixed(4));

/** A size in rem; NaN where only the browser can work it out, as with `inherit` or `calc()`. */
function toRem(size: unknown, htmlFontSize: number): number {
  const unit = getUnit(size as string);
  if (unit === 'rem' || unit === 'em') return toUnitless(size as string);
  return unit === 'px' || unit === '' ? toUnitless(size as string) / htmlFontSize : NaN;
}

function widthsOf(names: string[], { keys, values }: Breakpoints): number[] {
  const unknown = names.find((name) => !Object.hasOwn(values, name));
  if (unknown !== undefined || names.length === 0) {
    throw new Error(
      `Lamella: responsiveFontSizes got the breakpoints [${names.join(', ')}]. Set its "breakpoints" option to some of: ${keys.join(', ')}.`,
    );
  }
  return names.map((name) => values[name as Breakpoint]).sort((a, b) => a - b);
}

/** The difference in font size, in rem, that changes a line's height by one step of the grid. */
function gridStep(variant: string, { lineHeight = 1.5 }: TypographyStyle, htmlFontSize: number): number {
  if (getUnit(lineHeight) !== '') {
    throw new Error(
      `Lamella: responsiveFontSizes cannot align theme.typography.${variant}, whose lineHeight is "${lineHeight}". ` +
        'Use a number without a unit, or pass { disableAlign: true }.',
    );
  }
  return BASELINE_GRID / (Number(lineHeight) * htmlFontSize);
}

/** A copy of the theme in which text above 1rem is smaller on narrow screens. */
export function responsiveFontSizes<Theme extends { typography: TypographyVariants }>(
  theme: Theme,
  options: ResponsiveFontSizesOptions = {},
): Theme {
  const { breakpoints: names = ['sm', 'md', 'lg'], disableAlign, factor = 2, fluid } = options;
  const { breakpoints, typography } = theme as Theme & { breakpoints: Breakpoints };
  const { htmlFontSize } = typography;
  const widths = widthsOf(names, breakpoints);
  const fullWidth = widths[widths.length - 1];

  function fluidSize(min: number, max: number): TypographyStyle {
    const pixels = fullWidth * (breakpoints.unit?.endsWith('em') ? BROWSER_FONT_SIZE : 1);
    const growth = ((max - min) * htmlFontSize * 100) / pixels;
    // The part in rem keeps the text following the reader's zoom and font setting.
    return { fontSize: `clamp(${round(min)}rem, ${round(min)}rem + ${round(growth)}vw, ${round(max)}rem)` };
  }

  function steppedSizes(min: number, max: number, step: number | undefined): TypographyStyle {
    const sizes: TypographyStyle = { fontSize: `${min}rem` };
    for (const width of widths) {
      const exact = min + ((max - min) * width) / fullWidth;
      const size = width === fullWidth ? max : step ? Math.round(exact / step) * step : exact;
      sizes[breakpoints.up(width)] = { fontSize: `${round(size)}rem` };
    }
    return sizes;
  }

  const resized = (options.variants ?? Object.keys(typeScale)).flatMap((variant) => {
    const style = typography[variant as keyof TypographyVariants] as TypographyStyle | undefined;
    const max = toRem(style?.fontSize, htmlFontSize);
    if (!style || !(max > 1)) return [];
    const min = 1 + (max - 1) / factor;
    const sizes = fluid
      ? fluidSize(min, max)
      : steppedSizes(min, max, disableAlign ? undefined : gridStep(variant, style, htmlFontSize));
    return [[variant, deepMerge(style, sizes)]];
  });
  return { ...theme, typography: { ...typography, ...Object.fromEntries(resized) } };
}
