export type PaletteMode = 'light' | 'dark';

type Shade = 50 | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900 | 'A100' | 'A200' | 'A400' | 'A700';

/** A colour ramp, such as `red` from `@lamella/material/colors`. */
export interface Color extends Record<Shade, string> {}
export type ColorPartial = Partial<Color>;

export interface CommonColors extends Record<'black' | 'white', string> {}

export interface TypeText extends Record<'primary' | 'secondary' | 'disabled', string> {}

export interface TypeBackground extends Record<'default' | 'paper', string> {}

/** The colours and opacities of interaction states. */
export interface TypeAction
  extends
    Record<'active' | 'hover' | 'selected' | 'disabled' | 'disabledBackground' | 'focus', string>,
    Record<`${'hover' | 'selected' | 'disabled' | 'focus' | 'activated'}Opacity`, number> {}

export interface PaletteColor {
  /** A lighter shade of `main`. */
  light: string;
  /** The colour itself. */
  main: string;
  /** A darker shade of `main`. */
  dark: string;
  /** The colour of text on `main`. */
  contrastText: string;
}

export interface SimplePaletteColorOptions {
  /** A lighter shade; derived from `main` if left out. */
  light?: string | undefined;
  /** The colour itself. */
  main: string;
  /** A darker shade; derived from `main` if left out. */
  dark?: string | undefined;
  /** The colour of text on `main`; chosen by contrast if left out. */
  contrastText?: string | undefined;
}

export type PaletteColorOptions = SimplePaletteColorOptions | ColorPartial;

export type PaletteTonalOffset = number | { light: number; dark: number };

/** The names of the built-in colours that components take in `color`. */
export type PaletteColorName = 'primary' | 'secondary' | 'error' | 'info' | 'success' | 'warning';

export interface PaletteAugmentColorOptions {
  /** An object with `main`, or a colour ramp. */
  color: PaletteColorOptions;
  /** The ramp's shade for `main`. The default is 500. */
  mainShade?: number | string | undefined;
  /** The ramp's shade for `light`. The default is 300. */
  lightShade?: number | string | undefined;
  /** The ramp's shade for `dark`. The default is 700. */
  darkShade?: number | string | undefined;
  /** The colour's name, for error messages. */
  name?: number | string | undefined;
}

export interface Palette extends Record<PaletteColorName, PaletteColor> {
  /** Whether the surfaces are light or dark. */
  mode: PaletteMode;
  /** Black and white. */
  common: CommonColors;
  /** The neutral ramp. */
  grey: Color;
  /** Text colours. */
  text: TypeText;
  /** The colour of dividers and outlines. */
  divider: string;
  /** The colours of interaction states. */
  action: TypeAction;
  /** The colours of the page and of surfaces. */
  background: TypeBackground;
  /** The contrast ratio that light text must reach to be chosen over dark text. */
  contrastThreshold: number;
  /** How far `light` and `dark` lie from `main`, from 0 to 1. */
  tonalOffset: PaletteTonalOffset;
  /** The text colour for a background. */
  getContrastText: (background: string) => string;
  /** Completes a colour with `light`, `dark` and `contrastText`. */
  augmentColor: (options: PaletteAugmentColorOptions) => PaletteColor;
}

export interface PaletteOptions extends Partial<Record<PaletteColorName, PaletteColorOptions | undefined>> {
  /** Whether the surfaces are light or dark. */
  mode?: PaletteMode | undefined;
  /** Black and white. */
  common?: Partial<CommonColors> | undefined;
  /** The neutral ramp. */
  grey?: ColorPartial | undefined;
  /** Text colours. */
  text?: Partial<TypeText> | undefined;
  /** The colour of dividers and outlines. */
  divider?: string | undefined;
  /** The colours of interaction states. */
  action?: Partial<TypeAction> | undefined;
  /** The colours of the page and of surfaces. */
  background?: Partial<TypeBackground> | undefined;
  /** The contrast ratio that light text must reach to be chosen over dark text. The default is 3. */
  contrastThreshold?: number | undefined;
  /** How far `light` and `dark` lie from `main`, from 0 to 1. The default is 0.2. */
  tonalOffset?: PaletteTonalOffset | undefined;
  /** Replaces the choice of text colour for a background. */
  getContrastText?: ((background: string) => string) | undefined;
}
