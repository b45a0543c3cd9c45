import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import Pagination, { paginationClasses } from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';
import PaginationItem, { paginationItemClasses } from '../PaginationItem';

describeConformance(<Pagination count={3} />, {
  name: 'MuiPagination',
  classes: paginationClasses,
  tag: 'nav',
  parts: ['ul'],
});
describeConformance(<PaginationItem type="next" />, {
  name: 'MuiPaginationItem',
  classes: paginationItemClasses,
  tag: 'button',
  parts: ['icon'],
});

const button = (name) => screen.getByRole('button', { name });

describe('Pagination', () => {
  it('keeps focus on the page that was pressed while the range moves', async () => {
    const onChange = vi.fn();
    render(<Pagination count={20} onChange={onChange} />);
    await userEvent.click(button('Go to page 5'));
    expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ type: 'click' }), 5);
    expect(button('page 5')).toHaveFocus();
    expect(button('page 5')).toHaveAttribute('aria-current', 'page');
    expect(screen.getByRole('navigation', { name: 'pagination navigation' })).toHaveTextContent('1…456…20');
  });

  it('takes its labels from the theme', () => {
    const defaultProps = { 'aria-label': 'Seiten', getItemAriaLabel: (type, page) => `${type} ${page}` };
    render(
      <ThemeProvider theme={createTheme({ components: { MuiPagination: { defaultProps } } })}>
        <Pagination count={3} />
      </ThemeProvider>,
    );
    expect(screen.getByRole('navigation', { name: 'Seiten' })).toContainElement(button('next 2'));
  });

  it('makes links of the pages, and leaves a gap as plain text', () => {
    render(
      <Pagination
        count={20}
        renderItem={(item) => <PaginationItem component="a" href={`#${item.page}`} {...item} />}
      />,
    );
    expect(screen.getByRole('link', { name: 'Go to page 2' })).toHaveAttribute('href', '#2');
    const gap = screen.getByText('…');
    expect(gap.localName).toBe('div');
    expect(gap.getAttributeNames()).toEqual(['class']);
    expect(gap).not.toHaveClass('MuiButtonBase-root');
  });
});

describe('PaginationItem', () => {
  it.each(['slots', 'components'])('takes an icon from %s, with its slotProps', (prop) => {
    const Arrow = (props) => <i {...props} />;
    render(<PaginationItem type="last" {...{ [prop]: { last: Arrow } }} slotProps={{ last: { title: 'end' } }} />);
    expect(screen.getByTitle('end').localName).toBe('i');
    expect(screen.getByTitle('end')).toHaveClass(paginationItemClasses.icon);
  });

  it('points the other way from right to left', () => {
    render(
      <ThemeProvider theme={createTheme({ direction: 'rtl' })}>
        <PaginationItem type="next" />
      </ThemeProvider>,
    );
    expect(screen.getByRole('button')).toContainElement(screen.getByTestId('NavigateBeforeIcon'));
  });
});
