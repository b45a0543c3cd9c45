// Written by scripts/sync-entries.mjs from the folders. Do not edit.
import type { ButtonProps } from '../buttons/Button/Button.types';
import type { ButtonClassKey } from '../buttons/Button/Button.recipe';
import type { ButtonBaseProps } from '../buttons/ButtonBase/ButtonBase.types';
import type { ButtonBaseClassKey } from '../buttons/ButtonBase/ButtonBase.recipe';
import type { TouchRippleProps } from '../buttons/ButtonBase/TouchRipple.types';
import type { TouchRippleClassKey } from '../buttons/ButtonBase/TouchRipple.recipe';
import type { CircularProgressProps } from '../feedback/CircularProgress/CircularProgress';
import type { CircularProgressClassKey } from '../feedback/CircularProgress/CircularProgress.recipe';
import type { ScopedCssBaselineProps } from '../layout/ScopedCssBaseline/ScopedCssBaseline';
import type { ScopedCssBaselineClassKey } from '../layout/ScopedCssBaseline/ScopedCssBaseline.recipe';
import type { PopperProps } from '../overlays/Popper/Popper.types';
import type { PopperClassKey } from '../overlays/Popper/Popper.recipe';
import type { CollapseProps } from '../transitions/Collapse/Collapse.types';
import type { CollapseClassKey } from '../transitions/Collapse/Collapse.recipe';

export interface BuiltInProps {
  MuiButton: ButtonProps;
  MuiButtonBase: ButtonBaseProps;
  MuiTouchRipple: TouchRippleProps;
  MuiCircularProgress: CircularProgressProps;
  MuiScopedCssBaseline: ScopedCssBaselineProps;
  MuiPopper: PopperProps;
  MuiCollapse: CollapseProps;
}

export interface BuiltInClassKeys {
  MuiButton: ButtonClassKey;
  MuiButtonBase: ButtonBaseClassKey;
  MuiTouchRipple: TouchRippleClassKey;
  MuiCircularProgress: CircularProgressClassKey;
  MuiScopedCssBaseline: ScopedCssBaselineClassKey;
  MuiPopper: PopperClassKey;
  MuiCollapse: CollapseClassKey;
}
