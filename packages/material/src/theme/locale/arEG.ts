import { arabic } from './arabic';
import { defineLocale, type Localization } from './defineLocale';

/** Arabic (Egypt). */
export const arEG: Localization = defineLocale('ar-EG', arabic);
