// A skin must lose to a user's `sx` and overrides, so it adds no selector that the recipe lacks for a property that a
// user may set. A look that depends on a state or an ancestor goes through a `--m3-*` variable instead.
import type { Theme } from '../../theme/theme.types';
import * as autocomplete from './autocomplete';
import * as bars from './bars';
import * as buttons from './buttons';
import * as chips from './chips';
import * as choices from './choices';
import * as dataDisplay from './dataDisplay';
import * as dialogs from './dialogs';
import * as drawers from './drawers';
import * as feedback from './feedback';
import * as fields from './fields';
import * as groups from './groups';
import * as iconButtons from './iconButtons';
import { kitOf } from './kit';
import * as lists from './lists';
import * as menus from './menus';
import type { SlotSkin } from './skin.types';
import * as sliders from './sliders';
import * as surfaces from './surfaces';
import * as switches from './switches';
import * as tabs from './tabs';

// prettier-ignore
const FAMILIES = [
  autocomplete, bars, buttons, chips, choices, dataDisplay, dialogs, drawers, feedback, fields, groups, iconButtons,
  lists, menus, sliders, surfaces, switches, tabs,
];

/** Each family exports its components' skins under their theme keys. */
const SKINS: Record<string, Record<string, SlotSkin<object> | undefined> | undefined> = Object.assign({}, ...FAMILIES);

/** The theme's `unstable_skin`. */
export function material3Skin(componentName: string, slotName: string, theme: Theme, state: object): unknown {
  // A nested provider merges its theme over the outer one, so an ordinary theme can come by this skin.
  const isMaterial3 = theme.shape.cornerFull !== undefined && theme.palette.surfaceContainer !== undefined;
  return isMaterial3 && SKINS[componentName]?.[slotName]?.(kitOf(theme), state);
}
