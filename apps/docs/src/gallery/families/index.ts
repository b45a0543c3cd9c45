import { Buttons } from './Buttons';
import { Choices } from './Choices';
import { DataDisplay } from './DataDisplay';
import { Feedback } from './Feedback';
import { Fields } from './Fields';
import { Layout } from './Layout';
import { Navigation } from './Navigation';
import { Overlays } from './Overlays';
import { Surfaces } from './Surfaces';
import { Transitions } from './Transitions';

/** The gallery's sections, by their name in its address. */
export const FAMILIES = {
  buttons: { label: 'Buttons', Demos: Buttons },
  fields: { label: 'Fields', Demos: Fields },
  choices: { label: 'Choices', Demos: Choices },
  data: { label: 'Data display', Demos: DataDisplay },
  feedback: { label: 'Feedback', Demos: Feedback },
  surfaces: { label: 'Surfaces', Demos: Surfaces },
  navigation: { label: 'Navigation', Demos: Navigation },
  overlays: { label: 'Overlays', Demos: Overlays },
  layout: { label: 'Layout', Demos: Layout },
  transitions: { label: 'Transitions', Demos: Transitions },
};

export type Family = keyof typeof FAMILIES;
