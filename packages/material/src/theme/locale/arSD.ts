import { arabic } from './arabic';
import { defineLocale, type Localization } from './defineLocale';

/** Arabic (Sudan). */
export const arSD: Localization = defineLocale('ar-SD', arabic);
