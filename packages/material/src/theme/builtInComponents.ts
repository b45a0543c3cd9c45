// Written by scripts/sync-entries.mjs from the folders. Do not edit.
import type { ButtonProps } from '../buttons/Button/Button.types';
import type { ButtonClassKey } from '../buttons/Button/Button.recipe';
import type { ButtonBaseProps } from '../buttons/ButtonBase/ButtonBase.types';
import type { ButtonBaseClassKey } from '../buttons/ButtonBase/ButtonBase.recipe';
import type { TouchRippleProps } from '../buttons/ButtonBase/TouchRipple.types';
import type { TouchRippleClassKey } from '../buttons/ButtonBase/TouchRipple.recipe';
import type { FabProps } from '../buttons/Fab/Fab';
import type { FabClassKey } from '../buttons/Fab/Fab.recipe';
import type { IconButtonProps } from '../buttons/IconButton/IconButton';
import type { IconButtonClassKey } from '../buttons/IconButton/IconButton.recipe';
import type { SvgIconProps } from '../data-display/SvgIcon/SvgIcon';
import type { SvgIconClassKey } from '../data-display/SvgIcon/SvgIcon.recipe';
import type { TypographyProps } from '../data-display/Typography/Typography.types';
import type { TypographyClassKey } from '../data-display/Typography/Typography.recipe';
import type { CircularProgressProps } from '../feedback/CircularProgress/CircularProgress';
import type { CircularProgressClassKey } from '../feedback/CircularProgress/CircularProgress.recipe';
import type { ContainerProps } from '../layout/Container/Container';
import type { ContainerClassKey } from '../layout/Container/Container.recipe';
import type { ScopedCssBaselineProps } from '../layout/ScopedCssBaseline/ScopedCssBaseline';
import type { ScopedCssBaselineClassKey } from '../layout/ScopedCssBaseline/ScopedCssBaseline.recipe';
import type { StackProps } from '../layout/Stack/Stack';
import type { StackClassKey } from '../layout/Stack/Stack.recipe';
import type { PopperProps } from '../overlays/Popper/Popper.types';
import type { PopperClassKey } from '../overlays/Popper/Popper.recipe';
import type { PaperProps } from '../surfaces/Paper/Paper';
import type { PaperClassKey } from '../surfaces/Paper/Paper.recipe';
import type { CollapseProps } from '../transitions/Collapse/Collapse.types';
import type { CollapseClassKey } from '../transitions/Collapse/Collapse.recipe';

export interface BuiltInProps {
  MuiButton: ButtonProps;
  MuiButtonBase: ButtonBaseProps;
  MuiTouchRipple: TouchRippleProps;
  MuiFab: FabProps;
  MuiIconButton: IconButtonProps;
  MuiSvgIcon: SvgIconProps;
  MuiTypography: TypographyProps;
  MuiCircularProgress: CircularProgressProps;
  MuiContainer: ContainerProps;
  MuiScopedCssBaseline: ScopedCssBaselineProps;
  MuiStack: StackProps;
  MuiPopper: PopperProps;
  MuiPaper: PaperProps;
  MuiCollapse: CollapseProps;
}

export interface BuiltInClassKeys {
  MuiButton: ButtonClassKey;
  MuiButtonBase: ButtonBaseClassKey;
  MuiTouchRipple: TouchRippleClassKey;
  MuiFab: FabClassKey;
  MuiIconButton: IconButtonClassKey;
  MuiSvgIcon: SvgIconClassKey;
  MuiTypography: TypographyClassKey;
  MuiCircularProgress: CircularProgressClassKey;
  MuiContainer: ContainerClassKey;
  MuiScopedCssBaseline: ScopedCssBaselineClassKey;
  MuiStack: StackClassKey;
  MuiPopper: PopperClassKey;
  MuiPaper: PaperClassKey;
  MuiCollapse: CollapseClassKey;
}
