/** A row of an API table. */
export interface Member {
  name: string;
  type: string;
  /** Markdown. */
  description: string;
  required?: boolean | undefined;
  default?: string | undefined;
}

export interface Table {
  title: string;
  members: Member[];
  /** Whether it is closed at first, being of less interest. */
  folded?: boolean | undefined;
}

/** What the types and the recipe say of one export. */
export interface Api {
  name: string;
  module: string;
  isDefaultExport: boolean;
  /** Markdown. */
  description: string;
  /** Sentences of Markdown: the root element, the theme key. */
  notes: string[];
  signature?: string | undefined;
  tables: Table[];
  classes: string[];
}
