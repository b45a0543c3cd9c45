import { arabic } from './arabic';
import { defineLocale, type Localization } from './defineLocale';

/** Arabic (Saudi Arabia). */
export const arSA: Localization = defineLocale('ar-SA', arabic);
