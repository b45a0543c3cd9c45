export interface Surface {
  version: string;
  /** Each specifier that can be imported, with its exported names between spaces. */
  modules: Record<string, string>;
  /** Those of the catalogue's icons that this side lacks, between spaces. */
  missingIcons?: string;
}

/** What each side exports, and the names of Lamella's icons. */
export interface Catalogue {
  lamella: Surface;
  mui: Surface;
  icons: string[];
}
