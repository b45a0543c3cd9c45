import type { Localization } from './defineLocale';

/** English (United States), which the components speak by default. */
export const enUS: Localization = {};
