import { classesOf, utilityClassOf } from '../../recipe/classNames';
import { defineRecipe } from '../../recipe/defineRecipe';
import type { ClassKeyOf } from '../../recipe/types';
import type { CSSObject } from '../../style/types';
import { addCss, breakpointsOf, orderQueries, responsiveCss } from '../../sx/responsive';
import type { Dictionary } from '../../utils/objects';
import { spacingOf } from '../spacingOf';
import type { GridOffset, GridOwnerState, GridSize, GridSpacing } from './Grid.types';

const COLUMNS = 'var(--Grid-parent-columns)';
const GAP = 'var(--Grid-parent-columnSpacing)';

/** An item may be a container too, so its parent's settings reach it under names of their own. */
const setting = (name: string, value: number | string): CSSObject => ({
  [`--Grid-${name}`]: value,
  '& > *': { [`--Grid-parent-${name}`]: value },
});

function sizeCss(size: GridSize): CSSObject | undefined {
  if (size === 'grow') return { flexBasis: 0, flexGrow: 1, maxWidth: '100%' };
  if (size === 'auto') return { flexBasis: 'auto', flexGrow: 0, flexShrink: 0, maxWidth: 'none', width: 'auto' };
  if (typeof size !== 'number') return undefined;
  const width = `calc(100% * ${size} / ${COLUMNS} - (${COLUMNS} - ${size}) * (${GAP} / ${COLUMNS}))`;
  return { flexBasis: 'auto', flexGrow: 0, width };
}

function offsetCss(offset: GridOffset): CSSObject {
  if (offset === 'auto' || offset === 0) return { marginInlineStart: offset };
  return { marginInlineStart: `calc(100% * ${offset} / ${COLUMNS} + ${GAP} * ${offset} / ${COLUMNS})` };
}

function containerCss(theme: object, state: GridOwnerState): unknown[] {
  const gap = (name: 'rowSpacing' | 'columnSpacing'): Dictionary =>
    responsiveCss(theme, state[name] ?? state.spacing, (amount: GridSpacing) =>
      setting(name, spacingOf(theme, amount)),
    );
  const defaults = [setting('columns', 12), setting('rowSpacing', '0px'), setting('columnSpacing', '0px')];
  return [
    { display: 'flex', flexWrap: state.wrap, gap: 'var(--Grid-rowSpacing) var(--Grid-columnSpacing)' },
    ...(state.unstable_level > 0 ? [] : defaults),
    responsiveCss(theme, state.columns, (columns: number) => setting('columns', columns)),
    gap('rowSpacing'),
    gap('columnSpacing'),
    responsiveCss(theme, state.direction, (flexDirection) => ({ flexDirection })),
  ];
}

function gridStyle(theme: object, state: GridOwnerState): CSSObject {
  const { keys, up, values } = breakpointsOf(theme);
  const { [values[keys[0]] === 0 ? up(keys[0]) : '']: atEveryWidth, ...css } = [
    ...(state.container ? containerCss(theme, state) : []),
    responsiveCss(theme, state.size, sizeCss),
    responsiveCss(theme, state.offset, offsetCss),
  ].reduce<Dictionary>(addCss, { boxSizing: 'border-box', minWidth: 0 });

  // Plain rules for `& > *` must precede the queries that replace them.
  const { '& > *': items, ...rest } = addCss(css, atEveryWidth);
  return { '& > *': items, ...orderQueries(theme, rest) } as CSSObject;
}

const SPANS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] as const;

export const gridRecipe = defineRecipe<GridOwnerState, object>()('MuiGrid', {
  props: {
    columns: undefined,
    columnSpacing: undefined,
    container: false,
    direction: 'row',
    offset: undefined,
    rowSpacing: undefined,
    size: undefined,
    spacing: undefined,
    unstable_level: 0,
    wrap: 'wrap',
  },
  values: { wrap: ['nowrap', 'wrap', 'wrap-reverse'] },
  slots: { root: { classes: ['container', { 'wrap-xs-{wrap}': ({ wrap }) => wrap !== 'wrap' }], style: gridStyle } },
});

export type GridClassKey =
  ClassKeyOf<typeof gridRecipe> | `direction-xs-${'row' | 'row-reverse' | 'column' | 'column-reverse'}`;
export interface GridClasses extends Record<GridClassKey, string> {}
export const getGridUtilityClass = utilityClassOf(gridRecipe);

const responsiveKeys = (): string[] => [
  ...['row', 'row-reverse', 'column', 'column-reverse'].map((direction) => `direction-xs-${direction}`),
  ...[0, ...SPANS.slice(0, 10)].map((spacing) => `spacing-xs-${spacing}`),
  ...['xs', 'sm', 'md', 'lg', 'xl'].flatMap((key) =>
    ['auto', 'grow', 'true', ...SPANS].map((size) => `grid-${key}-${size}`),
  ),
];

export const gridClasses = classesOf({ ...gridRecipe, extraClasses: ['item', ...responsiveKeys()] }) as GridClasses;
