// Which token of which table each part of a component follows.
//
// A case is [table, specimen, props, parts]. A part is a selector, after `hover` or `focus` for that state, and maps
// properties to tokens. A token's `-color` is left out, and its `-opacity` applies if the table has one; `a*b` names
// another opacity, and `a over b` lays one colour over another. `font` stands for the four tokens of a type style.
import { buttons } from './buttons.fixture';
import { chips } from './chips.fixture';
import { choices } from './choices.fixture';
import { feedback } from './feedback.fixture';
import { fields } from './fields.fixture';
import { navigation } from './navigation.fixture';
import { surfaces } from './surfaces.fixture';

export const COUNTERPARTS = [buttons, chips, fields, choices, surfaces, navigation, feedback].flat();
