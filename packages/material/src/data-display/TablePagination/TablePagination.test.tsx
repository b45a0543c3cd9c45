import { captureConsole, describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { describe, expect, it } from 'vitest';
import TablePagination, { tablePaginationClasses as classes } from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';
import TablePaginationActions, { tablePaginationActionsClasses } from '../TablePaginationActions';

const paging = { count: 42, page: 0, rowsPerPage: 10, onPageChange() {}, showFirstButton: true, showLastButton: true };
const InFooter = ({ children }) => (
  <table>
    <tfoot>
      <tr>{children}</tr>
    </tfoot>
  </table>
);

describeConformance(<TablePagination {...paging} />, {
  name: 'MuiTablePagination',
  classes,
  tag: 'td',
  component: 'th',
  parts: ['toolbar', 'spacer', 'selectLabel', 'input', 'selectIcon', 'displayedRows', 'actions'],
  slots: ['toolbar', 'spacer', 'selectLabel', 'displayedRows'],
  wrapper: InFooter,
});
describeConformance(<TablePaginationActions {...paging} getItemAriaLabel={String} />, {
  name: 'MuiTablePaginationActions',
  classes: tablePaginationActionsClasses,
  tag: 'div',
});

function Pager(props) {
  const [page, setPage] = useState(0);
  const [rowsPerPage, setRowsPerPage] = useState(10);
  return (
    <TablePagination
      {...paging}
      component="div"
      page={page}
      rowsPerPage={rowsPerPage}
      onPageChange={(_event, next) => setPage(next)}
      onRowsPerPageChange={(event) => setRowsPerPage(Number(event.target.value))}
      {...props}
    />
  );
}

const button = (step) => screen.getByRole('button', { name: `Go to ${step} page` });
const select = () => screen.getByRole('combobox', { name: /^Rows per page:/ });
const shown = () => document.querySelector(`.${classes.displayedRows}`).textContent;
const enabled = () => ['first', 'previous', 'next', 'last'].filter((step) => !button(step).hasAttribute('disabled'));

describe('TablePagination', () => {
  it('turns the pages', async () => {
    render(<Pager />);
    for (const [step, rows, usable] of [
      ['next', '11–20', ['first', 'previous', 'next', 'last']],
      ['last', '41–42', ['first', 'previous']],
      ['previous', '31–40', ['first', 'previous', 'next', 'last']],
      ['first', '1–10', ['next', 'last']],
    ]) {
      await userEvent.click(button(step));
      expect([shown(), enabled()]).toEqual([`${rows} of 42`, usable]);
    }
  });

  it('changes the size of a page, up to all the rows', async () => {
    render(<Pager rowsPerPageOptions={[10, { label: 'All', value: -1 }]} />);
    await userEvent.click(select());
    await userEvent.click(screen.getByRole('option', { name: 'All' }));
    expect(shown()).toBe('1–42 of 42');
  });

  it('styles the value by `select`, and the field around it by `selectRoot`', () => {
    const styleOverrides = { select: { order: 1 }, selectRoot: { order: 2 } };
    render(
      <ThemeProvider theme={createTheme({ components: { MuiTablePagination: { styleOverrides } } })}>
        <Pager classes={{ select: 'value', selectRoot: 'field' }} />
      </ThemeProvider>,
    );
    expect(select()).toHaveClass('value');
    expect(select().parentElement).toHaveClass('field');
    expect([select(), select().parentElement].map((element) => getComputedStyle(element).order)).toEqual(['1', '2']);
  });

  it('labels a native select', async () => {
    render(<Pager SelectProps={{ native: true }} />);
    await userEvent.selectOptions(select(), '25');
    expect(shown()).toBe('1–25 of 42');
  });

  it('has no select without a choice', () => {
    render(<Pager rowsPerPageOptions={[10]} />);
    expect(screen.queryByRole('combobox')).toBeNull();
    expect(screen.queryByText('Rows per page:')).toBeNull();
  });

  it('has a next page and no last one while the count is unknown', () => {
    render(<Pager count={-1} page={7} />);
    expect([shown(), enabled()]).toEqual(['71–80 of more than 80', ['first', 'previous', 'next']]);
  });

  it('disables every control', () => {
    render(<Pager disabled page={1} />);
    expect(enabled()).toEqual([]);
    expect(select()).toHaveAttribute('aria-disabled', 'true');
  });

  it('spans the row only as a cell', () => {
    render(<TablePagination {...paging} />, { wrapper: InFooter });
    render(<Pager />);
    expect([...document.querySelectorAll(`.${classes.root}`)].map((root) => root.getAttribute('colspan'))).toEqual([
      '1000',
      null,
    ]);
  });

  it('warns once of a page out of range', () => {
    const messages = captureConsole();
    render(<Pager page={5} />, { wrapper: StrictMode }).rerender(<Pager page={5} />);
    expect(messages).toEqual([expect.stringMatching(/TablePagination .*page=\{5\}.*from 0 to 4\. Set `page` to 0/)]);
  });

  it('takes its labels from the theme', () => {
    const defaultProps = {
      getItemAriaLabel: (type) => `zu ${type}`,
      labelDisplayedRows: ({ from, to }) => `${from} bis ${to}`,
      labelRowsPerPage: 'Zeilen',
    };
    render(
      <ThemeProvider theme={createTheme({ components: { MuiTablePagination: { defaultProps } } })}>
        <Pager />
      </ThemeProvider>,
    );
    expect(shown()).toBe('1 bis 10');
    expect(screen.getByRole('combobox', { name: /^Zeilen/ })).toBeVisible();
    expect(screen.getByRole('button', { name: 'zu next' })).toBeEnabled();
  });

  it.each([
    { nextIconButtonProps: { disabled: true } },
    { slotProps: { actions: { nextButton: { disabled: true } } } },
  ])('gives %o to the next button, and mirrors only the arrows, from right to left', (props) => {
    const slots = { actions: { previousButtonIcon: () => '←' } };
    render(
      <ThemeProvider theme={createTheme({ direction: 'rtl' })}>
        <Pager page={1} slots={slots} {...props} />
      </ThemeProvider>,
    );
    expect(enabled()).toEqual(['first', 'previous', 'last']);
    expect(button('next')).toHaveTextContent('←');
  });
});
