import type * as CSS from 'csstype';

/** Each property takes a value, or a list of fallbacks. */
export type CSSProperties = CSS.PropertiesFallback<number | string>;

export type CSSPropertiesWithMultiValues = CSSProperties;

/** CSS properties, and nested selectors or at-rules under any other key. */
export interface CSSObject extends CSSProperties {
  [selector: string]: unknown;
}

export interface SerializedStyles {
  name: string;
  styles: string;
  next?: SerializedStyles | undefined;
}

export type Keyframes = { name: string; styles: string; anim: number; toString: () => string } & string;

/** A styled component, used as a selector. */
export interface ComponentSelector {
  __emotion_styles: unknown;
}

type Literal = null | undefined | boolean | number | string | ComponentSelector | Keyframes | SerializedStyles;

export type CSSInterpolation = Literal | CSSObject | readonly CSSInterpolation[];

type WithOwnerState<Props> = Props extends { ownerState: infer State } ? Props & State : Props;

/** A style that applies while the props match. */
export interface StyleVariant<Props> {
  /** The values to match, or a test of the props. */
  props:
    | (Props extends { ownerState: infer State } ? Partial<Omit<Props, 'ownerState'> & State> : Partial<Props>)
    | ((props: WithOwnerState<Props>) => boolean);
  /** The style to add. */
  style: CSSObject | ((props: WithOwnerState<Props>) => CSSObject);
}

export interface FunctionInterpolation<Props> {
  (props: Props): Interpolation<Props>;
}

export interface ArrayInterpolation<Props> extends ReadonlyArray<Interpolation<Props>> {}

export type Interpolation<Props> =
  | Literal
  | CSSProperties
  | (CSSObject & { variants?: Array<StyleVariant<Props>> | undefined })
  | ArrayInterpolation<Props>
  | FunctionInterpolation<Props>;
