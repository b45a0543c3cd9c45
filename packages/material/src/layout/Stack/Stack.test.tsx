import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import Stack, { stackClasses } from '.';

describeConformance(<Stack spacing={1} />, { name: 'MuiStack', classes: stackClasses, tag: 'div' });

describe('Stack', () => {
  it('takes system props, on the Material theme', () => {
    render(<Stack role="list" direction="row" alignItems="center" color="primary.main" spacing={2} useFlexGap />);
    expect(screen.getByRole('list')).toHaveStyle({
      flexDirection: 'row',
      alignItems: 'center',
      color: '#1976d2',
      gap: '16px',
    });
  });

  it('puts dividers only between the items that render', () => {
    render(
      <Stack role="note" divider="|">
        {null}
        <i>a</i>
        {false}
        {''}
        <i>b</i>
        {[<i key="c">c</i>]}
      </Stack>,
    );
    expect(screen.getByRole('note').textContent).toBe('a|b|c');
  });

  it('keeps an item mounted when one comes before it', () => {
    const app = (first) => (
      <Stack divider={<hr />}>
        {first && <i />}
        <input />
      </Stack>
    );
    const { rerender } = render(app(false));
    const input = screen.getByRole('textbox');
    rerender(app(true));
    expect(screen.getByRole('textbox')).toBe(input);
  });
});
