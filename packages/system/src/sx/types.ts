import type * as CSS from 'csstype';
import type { CSSObject, CSSProperties } from '../style/types';

/** One value, one for each breakpoint in order, or values by breakpoint or container-query key. */
export type ResponsiveStyleValue<Value> = Value | ReadonlyArray<Value | null> | { [key: string]: Value | null };

export type StandardCSSProperties = CSSProperties;

/** The shorthands of `sx`. */
export interface AliasesCSSProperties {
  /** `background-color`, or a palette path. */
  bgcolor?: CSSProperties['backgroundColor'];
  /** `margin`, in spacing units. */
  m?: CSSProperties['margin'];
  /** `margin-top`, in spacing units. */
  mt?: CSSProperties['marginTop'];
  /** `margin-right`, in spacing units. */
  mr?: CSSProperties['marginRight'];
  /** `margin-bottom`, in spacing units. */
  mb?: CSSProperties['marginBottom'];
  /** `margin-left`, in spacing units. */
  ml?: CSSProperties['marginLeft'];
  /** The left and right margins, in spacing units. */
  mx?: CSSProperties['marginLeft'];
  /** The left and right margins, in spacing units. */
  marginX?: CSSProperties['marginLeft'];
  /** The top and bottom margins, in spacing units. */
  my?: CSSProperties['marginTop'];
  /** The top and bottom margins, in spacing units. */
  marginY?: CSSProperties['marginTop'];
  /** `padding`, in spacing units. */
  p?: CSSProperties['padding'];
  /** `padding-top`, in spacing units. */
  pt?: CSSProperties['paddingTop'];
  /** `padding-right`, in spacing units. */
  pr?: CSSProperties['paddingRight'];
  /** `padding-bottom`, in spacing units. */
  pb?: CSSProperties['paddingBottom'];
  /** `padding-left`, in spacing units. */
  pl?: CSSProperties['paddingLeft'];
  /** The left and right padding, in spacing units. */
  px?: CSSProperties['paddingLeft'];
  /** The left and right padding, in spacing units. */
  paddingX?: CSSProperties['paddingLeft'];
  /** The top and bottom padding, in spacing units. */
  py?: CSSProperties['paddingTop'];
  /** The top and bottom padding, in spacing units. */
  paddingY?: CSSProperties['paddingTop'];
  /** The name of a variant in `theme.typography`. */
  typography?: string | undefined;
  /** `display` when printed. */
  displayPrint?: CSSProperties['display'];
}

/** CSS properties that also take a theme key in `sx`. */
export interface OverwriteCSSProperties {
  /** A border, or its width in pixels. */
  border?: CSS.Property.Border | number | undefined;
  /** A shadow, or an index into `theme.shadows`. */
  boxShadow?: CSS.Property.BoxShadow | number | undefined;
  /** A weight, or `light`, `regular`, `medium` or `bold` from the theme. */
  fontWeight?: CSS.Property.FontWeight | string | undefined;
  /** A number, or a key of `theme.zIndex`. */
  zIndex?: CSS.Property.ZIndex | string | undefined;
}

export interface AllSystemCSSProperties
  extends Omit<CSSProperties, keyof OverwriteCSSProperties>, OverwriteCSSProperties, AliasesCSSProperties {}

type Themed<Value, Theme> = ResponsiveStyleValue<Value> | ((theme: Theme) => ResponsiveStyleValue<Value>);

// `in` spares TypeScript from trying every CSS property to find out how two of these compare.
export type SystemCssProperties<in Theme extends object = object> = {
  [Name in keyof AllSystemCSSProperties]: Themed<AllSystemCSSProperties[Name], Theme> | null;
};

export type CSSPseudoSelectorProps<in Theme extends object = object> = {
  [Selector in CSS.Pseudos]?: SystemStyleObject<Theme> | ((theme: Theme) => SystemStyleObject<Theme>);
};

export interface CSSSelectorObject<Theme extends object = object> {
  [selector: string]: SystemStyleObject<Theme> | ((theme: Theme) => SystemStyleObject<Theme>);
}

export interface CSSSelectorObjectOrCssVariables<in Theme extends object = object> {
  [key: string]:
    SystemStyleObject<Theme> | string | number | ((theme: Theme) => SystemStyleObject<Theme> | string | number);
}

export type SystemStyleObject<Theme extends object = object> =
  SystemCssProperties<Theme> | CSSPseudoSelectorProps<Theme> | CSSSelectorObjectOrCssVariables<Theme> | null;

type SxItem<Theme extends object> = SystemStyleObject<Theme> | ((theme: Theme) => SystemStyleObject<Theme>);

/** The type of the `sx` prop. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps spell this default as `SxProps<{}>`
export type SxProps<Theme extends object = {}> = SxItem<Theme> | ReadonlyArray<boolean | SxItem<Theme>>;

export type TransformFunction = (
  themeValue: unknown,
  userValue: unknown,
) => number | string | CSSProperties | CSSObject;

/** How one `sx` key becomes CSS. */
export interface SxConfigRecord {
  /** The CSS property to write, or false if the value is itself a style object. */
  cssProperty?: keyof CSSProperties | false | undefined;
  /** The dotted path of the theme's scale in which values are looked up. */
  themeKey?: string | undefined;
  /** Changes the value after the look-up. */
  transform?: TransformFunction | undefined;
  /** Replaces the other options: takes the theme and the key's value as props, and returns CSS. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- apps read their own key and theme from it, untyped
  style?: ((props: any) => unknown) | undefined;
}

export type SxConfig = Record<string, SxConfigRecord>;
