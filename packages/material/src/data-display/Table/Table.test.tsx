import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import Table, { tableClasses } from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';
import TableBody, { tableBodyClasses } from '../TableBody';
import TableCell, { tableCellClasses as cell } from '../TableCell';
import TableContainer, { tableContainerClasses } from '../TableContainer';
import TableFooter, { tableFooterClasses } from '../TableFooter';
import TableHead, { tableHeadClasses } from '../TableHead';
import TableRow, { tableRowClasses } from '../TableRow';
import TableSortLabel, { tableSortLabelClasses } from '../TableSortLabel';

const InTable = ({ children }) => <table>{children}</table>;
const InBody = ({ children }) => (
  <table>
    <tbody>{children}</tbody>
  </table>
);
const InRow = ({ children }) => (
  <InBody>
    <tr>{children}</tr>
  </InBody>
);

describeConformance(<TableContainer />, { name: 'MuiTableContainer', classes: tableContainerClasses, tag: 'div' });
describeConformance(<Table />, { name: 'MuiTable', classes: tableClasses, tag: 'table' });
describeConformance(<TableHead />, {
  name: 'MuiTableHead',
  classes: tableHeadClasses,
  tag: 'thead',
  component: 'tbody',
  wrapper: InTable,
});
describeConformance(<TableBody />, {
  name: 'MuiTableBody',
  classes: tableBodyClasses,
  tag: 'tbody',
  component: 'thead',
  wrapper: InTable,
});
describeConformance(<TableFooter />, {
  name: 'MuiTableFooter',
  classes: tableFooterClasses,
  tag: 'tfoot',
  component: 'tbody',
  wrapper: InTable,
});
describeConformance(<TableRow />, {
  name: 'MuiTableRow',
  classes: tableRowClasses,
  tag: 'tr',
  component: false,
  wrapper: InBody,
});
describeConformance(<TableCell />, { name: 'MuiTableCell', classes: cell, tag: 'td', component: 'th', wrapper: InRow });
describeConformance(<TableSortLabel />, {
  name: 'MuiTableSortLabel',
  classes: tableSortLabelClasses,
  tag: 'span',
  parts: ['icon'],
  slots: ['root', 'icon'],
});

const Prices = (props) => (
  <Table {...props}>
    <TableHead>
      <TableRow>
        <TableCell>Fruit</TableCell>
        <TableCell sortDirection="desc">Price</TableCell>
      </TableRow>
    </TableHead>
    <TableBody>
      <TableRow>
        <TableCell component="th" scope="row">
          Plum
        </TableCell>
        <TableCell align="right" padding="normal" scope="row" size="medium">
          3
        </TableCell>
      </TableRow>
    </TableBody>
    <TableFooter>
      <TableRow>
        <TableCell>Total</TableCell>
      </TableRow>
    </TableFooter>
  </Table>
);

describe('Table', () => {
  it('tells screen readers its headers and its order', () => {
    render(<Prices />);
    expect(screen.getByRole('columnheader', { name: 'Price' })).toHaveAttribute('aria-sort', 'descending');
    expect(screen.getByRole('columnheader', { name: 'Fruit' })).toHaveAttribute('scope', 'col');
    expect(screen.getByRole('rowheader')).toHaveTextContent('Plum');
    expect(screen.getByRole('cell', { name: '3' })).not.toHaveAttribute('scope');
    expect(document.querySelector('[role]')).toBeNull();
  });

  it('passes changes of its size, padding and sticky head to the cells that set none', () => {
    render(<Prices />).rerender(<Prices padding="none" size="small" stickyHeader />);
    expect(screen.getByText('Fruit')).toHaveClass(cell.head, cell.sizeSmall, cell.paddingNone, cell.stickyHeader);
    expect(screen.getByText('Total')).toHaveClass(cell.footer, cell.sizeSmall);
    expect(screen.getByText('Total')).not.toHaveClass(cell.stickyHeader);
    expect(screen.getByText('3')).toHaveClass(cell.body, cell.sizeMedium);
    expect(screen.getByText('3')).not.toHaveClass(cell.paddingNone);
  });

  it('keeps its roles on other elements', () => {
    render(
      <Table component="div">
        <TableBody component="div">
          <TableRow component="div" />
        </TableBody>
      </Table>,
    );
    expect(['table', 'rowgroup', 'row'].map((role) => screen.getByRole(role).localName)).toEqual(['div', 'div', 'div']);
  });

  it.each([
    ['ltr', 'right'],
    ['rtl', 'end'],
  ] as const)('aligns a right cell in a %s theme', (direction, textAlign) => {
    render(
      <ThemeProvider theme={createTheme({ direction })}>
        <Prices />
      </ThemeProvider>,
    );
    expect(screen.getByText('3')).toHaveStyle({ textAlign });
  });
});

describe('TableSortLabel', () => {
  it('is pressed from the keyboard', async () => {
    const onClick = vi.fn();
    render(<TableSortLabel onClick={onClick}>Price</TableSortLabel>);
    await userEvent.keyboard('{Tab}{Enter} ');
    expect(screen.getByRole('button', { name: 'Price' })).toHaveFocus();
    expect(onClick).toHaveBeenCalledTimes(2);
  });

  it('shows a hidden arrow while it is active', () => {
    const { rerender } = render(<TableSortLabel hideSortIcon />);
    expect(screen.queryByTestId('ArrowDownwardIcon')).toBeNull();
    rerender(<TableSortLabel hideSortIcon active direction="desc" />);
    expect(screen.getByTestId('ArrowDownwardIcon')).toHaveClass(tableSortLabelClasses.iconDirectionDesc);
  });
});
