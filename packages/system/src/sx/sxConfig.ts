import { scaleOf } from '../theme/createTheme/spacing';
import { valueAt, type Dictionary } from '../utils/objects';
import { breakpointsOf, responsiveCss } from './responsive';
import type { SxConfig, SxConfigRecord, TransformFunction } from './types';

type Props = Dictionary & { theme?: object };

const each = <Name extends string>(
  names: readonly Name[],
  record: (name: Name) => SxConfigRecord,
): Record<Name, SxConfigRecord> =>
  Object.fromEntries(names.map((name) => [name, record(name)])) as Record<Name, SxConfigRecord>;

/** Reads a theme path, preferring its CSS variable. */
export function themeValue(theme: object | undefined, path: string): unknown {
  return valueAt((theme as Dictionary | undefined)?.vars, path) ?? valueAt(theme, path);
}

export const borderTransform = ((value) =>
  typeof value === 'number' ? `${value}px solid` : value) as TransformFunction;

/** Numbers up to 1 are shares of the container. */
export const sizingTransform = ((value) =>
  typeof value === 'number' && value <= 1 && value !== 0 ? `${value * 100}%` : value) as TransformFunction;

/** A key whose numbers are multiples of a theme unit. */
function scaled(name: string, themeKey: string, fallback: number, properties: string[] = [name]): SxConfigRecord {
  return {
    style: ({ theme, [name]: value }: Props) => {
      const own = valueAt(theme, themeKey);
      // A spacing function already yields variables.
      const scale = scaleOf(typeof own === 'function' ? own : (themeValue(theme, themeKey) ?? fallback));
      return responsiveCss(theme, value, (amount: number | string) =>
        Object.fromEntries(
          properties.map((property) => [property, typeof amount === 'number' ? scale(amount) : amount]),
        ),
      );
    },
  };
}

const SIDES = {
  '': [''],
  t: ['Top'],
  r: ['Right'],
  b: ['Bottom'],
  l: ['Left'],
  x: ['Left', 'Right'],
  y: ['Top', 'Bottom'],
};
const EDGES = [
  '',
  'Top',
  'Right',
  'Bottom',
  'Left',
  'Inline',
  'InlineStart',
  'InlineEnd',
  'Block',
  'BlockStart',
  'BlockEnd',
] as const;

function spacingKeys(property: 'margin' | 'padding'): SxConfig {
  const sidesByName: Array<[string, string[]]> = [
    ...Object.entries(SIDES).map(([letter, sides]): [string, string[]] => [property[0] + letter, sides]),
    ...EDGES.map((edge): [string, string[]] => [property + edge, [edge]]),
    [`${property}X`, SIDES.x],
    [`${property}Y`, SIDES.y],
  ];
  return Object.fromEntries(
    sidesByName.map(([name, sides]) => [
      name,
      scaled(
        name,
        'spacing',
        8,
        sides.map((side) => property + side),
      ),
    ]),
  );
}

function maxWidthCss({ theme, maxWidth }: Props): Dictionary {
  const { values, unit = 'px' } = breakpointsOf(theme);
  return responsiveCss(theme, maxWidth, (value: string) => {
    const width = (values as Record<string, number>)[value];
    return { maxWidth: width ? `${width}${unit}` : sizingTransform(value, value) };
  });
}

// prettier-ignore
const UNTHEMED = [
  'display', 'overflow', 'textOverflow', 'visibility', 'whiteSpace', 'flexBasis', 'flexDirection', 'flexWrap',
  'justifyContent', 'alignItems', 'alignContent', 'order', 'flex', 'flexGrow', 'flexShrink', 'alignSelf', 'justifyItems',
  'justifySelf', 'gridColumn', 'gridRow', 'gridAutoFlow', 'gridAutoColumns', 'gridAutoRows', 'gridTemplateColumns',
  'gridTemplateRows', 'gridTemplateAreas', 'gridArea', 'position', 'top', 'right', 'bottom', 'left', 'boxSizing',
  'letterSpacing', 'textTransform', 'lineHeight', 'textAlign',
] as const;
const BORDERS = ['border', 'borderTop', 'borderRight', 'borderBottom', 'borderLeft', 'outline'] as const;

const table = {
  ...each(UNTHEMED, () => ({})),
  ...each(BORDERS, () => ({ themeKey: 'borders', transform: borderTransform })),
  ...each([...BORDERS.map((name) => `${name}Color` as const), 'color', 'backgroundColor'], () => ({
    themeKey: 'palette',
  })),
  ...each(['gap', 'rowGap', 'columnGap'], (name) => scaled(name, 'spacing', 8)),
  ...each(['width', 'minWidth', 'height', 'minHeight', 'maxHeight'], () => ({ transform: sizingTransform })),
  ...each(['fontFamily', 'fontSize', 'fontStyle', 'fontWeight'], () => ({ themeKey: 'typography' })),
  bgcolor: { themeKey: 'palette', cssProperty: 'backgroundColor' as const },
  borderRadius: scaled('borderRadius', 'shape.borderRadius', 4),
  maxWidth: { style: maxWidthCss },
  zIndex: { themeKey: 'zIndex' },
  boxShadow: { themeKey: 'shadows' },
  font: { themeKey: 'font' },
  typography: { cssProperty: false as const, themeKey: 'typography' },
  displayPrint: { cssProperty: false as const, transform: (display: unknown) => ({ '@media print': { display } }) },
};

/** Every key that `sx` maps through the theme. These are also the system props. */
export const defaultSxConfig: SxConfig = { ...table, ...spacingKeys('margin'), ...spacingKeys('padding') };

export type SystemPropName =
  | keyof typeof table
  | `${'m' | 'p'}${keyof typeof SIDES}`
  | `${'margin' | 'padding'}${(typeof EDGES)[number] | 'X' | 'Y'}`;
