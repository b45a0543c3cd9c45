// What importing Material 3 adds to the kit's types. Each addition is inherited, so an app may declare the same names.
import type * as tokens from '@lamella/tokens/material3';
import type { Material3PaletteRoles } from './material3.types';

type Tertiary = Record<'tertiary', true>;

interface IconButtonVariantProps {
  /** In a Material 3 theme, the container around the icon. */
  variant?: 'standard' | 'filled' | 'tonal' | 'outlined' | undefined;
}

declare module '../theme/palette.types' {
  interface Palette extends Material3PaletteRoles, Record<'tertiary', PaletteColor> {}
  interface PaletteOptions extends Partial<Material3PaletteRoles>, Partial<Record<'tertiary', PaletteColorOptions>> {}
}
declare module '../theme/theme.types' {
  interface Shape extends Record<tokens.Corner, number | string> {}
}
declare module '../theme/createTransitions' {
  interface Easing extends Record<keyof typeof tokens.easing, string> {}
  interface Duration extends Record<keyof typeof tokens.duration, number> {}
}
declare module '../theme/createTypography' {
  interface TypographyVariants extends Record<tokens.TypeRole, TypographyStyle> {}
  interface TypographyVariantsOptions extends Partial<Record<tokens.TypeRole, TypographyStyleOptions>> {}
}
declare module '../buttons/Button/Button.types' {
  interface ButtonPropsColorOverrides extends Tertiary {}
  interface ButtonPropsVariantOverrides extends Record<'tonal' | 'elevated', true> {}
}
declare module '../buttons/ButtonGroup/ButtonGroup.types' {
  interface ButtonGroupPropsColorOverrides extends Tertiary {}
}
declare module '../buttons/Fab/Fab' {
  interface FabPropsColorOverrides extends Tertiary {}
}
declare module '../buttons/IconButton/IconButton' {
  interface IconButtonPropsColorOverrides extends Tertiary {}
  interface IconButtonOwnProps extends IconButtonVariantProps {}
}
declare module '../buttons/ToggleButton/ToggleButton.types' {
  interface ToggleButtonPropsColorOverrides extends Tertiary {}
}
declare module '../buttons/ToggleButtonGroup/ToggleButtonGroup.types' {
  interface ToggleButtonGroupPropsColorOverrides extends Tertiary {}
}
declare module '../data-display/Badge/Badge.types' {
  interface BadgePropsColorOverrides extends Tertiary {}
}
declare module '../data-display/Chip/Chip.types' {
  interface ChipPropsColorOverrides extends Tertiary {}
}
declare module '../data-display/Icon/Icon' {
  interface IconPropsColorOverrides extends Tertiary {}
}
declare module '../data-display/SvgIcon/SvgIcon' {
  interface SvgIconPropsColorOverrides extends Tertiary {}
}
declare module '../data-display/Typography/Typography.types' {
  interface TypographyPropsColorOverrides extends Tertiary {}
  interface TypographyPropsVariantOverrides extends Record<tokens.TypeRole, true> {}
}
declare module '../feedback/Alert/Alert.types' {
  interface AlertPropsColorOverrides extends Tertiary {}
}
declare module '../feedback/CircularProgress/CircularProgress' {
  interface CircularProgressPropsColorOverrides extends Tertiary {}
}
declare module '../feedback/LinearProgress/LinearProgress' {
  interface LinearProgressPropsColorOverrides extends Tertiary {}
}
declare module '../forms/Checkbox/Checkbox.types' {
  interface CheckboxPropsColorOverrides extends Tertiary {}
}
declare module '../forms/FormControl/FormControl.types' {
  interface FormControlPropsColorOverrides extends Tertiary {}
}
declare module '../forms/FormLabel/FormLabel.types' {
  interface FormLabelPropsColorOverrides extends Tertiary {}
}
declare module '../forms/InputBase/InputBase.types' {
  interface InputBasePropsColorOverrides extends Tertiary {}
}
declare module '../forms/Radio/Radio.types' {
  interface RadioPropsColorOverrides extends Tertiary {}
}
declare module '../forms/Slider/Slider.types' {
  interface SliderPropsColorOverrides extends Tertiary {}
}
declare module '../forms/Switch/Switch.types' {
  interface SwitchPropsColorOverrides extends Tertiary {}
}
declare module '../forms/TextField/TextField.types' {
  interface TextFieldPropsColorOverrides extends Tertiary {}
}
declare module '../navigation/Pagination/Pagination' {
  interface PaginationPropsColorOverrides extends Tertiary {}
}
declare module '../navigation/PaginationItem/PaginationItem.types' {
  interface PaginationItemPropsColorOverrides extends Tertiary {}
}
declare module '../surfaces/AppBar/AppBar' {
  interface AppBarPropsColorOverrides extends Tertiary {}
}
