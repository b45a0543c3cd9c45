import { tablePartAttributes } from '@lamella/base/table';
import type { ElementType, ReactElement } from 'react';
import type { Render } from '../../engine/defineComponent';
import { TableSectionContext, type TableSection } from './TableContext';

export interface SectionState {
  component?: ElementType | undefined;
}

const TAGS = { head: 'thead', body: 'tbody', footer: 'tfoot' } as const;

/** The body of a group of rows, which tells them and their cells where they are. */
export const sectionBody =
  (section: TableSection) =>
  ({ component }: SectionState, render: Render<SectionState, 'root'>): ReactElement => (
    <TableSectionContext.Provider value={section}>
      {render.root(tablePartAttributes(TAGS[section], component))}
    </TableSectionContext.Provider>
  );
