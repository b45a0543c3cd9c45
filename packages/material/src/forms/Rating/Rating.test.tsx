import { describeConformance } from '@lamella/testing';
import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import Rating, { ratingClasses as classes } from '.';

describeConformance(<Rating max={2} precision={0.5} value={1} />, {
  name: 'MuiRating',
  classes,
  tag: 'span',
  parts: ['label', 'icon', 'iconFilled', 'iconEmpty', 'decimal', 'visuallyHidden'],
  slots: ['root', 'label', 'icon', 'decimal'],
});

const count = (key) => document.querySelectorAll(`.${classes[key]}`).length;

describe('Rating', () => {
  it('reports the star that is clicked, where there is no layout', async () => {
    const onChange = vi.fn();
    render(<Rating onChange={onChange} />);
    await userEvent.click(screen.getByText('2 Stars'));
    expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.anything(), 2);
    expect(count('iconFilled')).toBe(2);
  });

  it('previews the value under the mouse', () => {
    const onChangeActive = vi.fn();
    const root = render(<Rating value={1} onChangeActive={onChangeActive} />).container.firstChild;
    root.getBoundingClientRect = () => ({ left: 0, right: 100, width: 100 });
    fireEvent.mouseMove(root, { clientX: 70 });
    expect(['iconFilled', 'iconHover', 'iconActive'].map(count)).toEqual([4, 4, 1]);
    fireEvent.mouseLeave(root);
    expect(['iconFilled', 'iconHover', 'iconActive'].map(count)).toEqual([1, 0, 0]);
    expect(onChangeActive.mock.calls.map(([, value]) => value)).toEqual([4, -1]);
  });

  it('is one image when read-only', () => {
    render(<Rating readOnly precision={0.5} value={2.4} />);
    expect(screen.getByRole('img', { name: '2.5 Stars' })).toBeInTheDocument();
    expect(screen.queryByRole('radio')).toBeNull();
  });

  it("gives each icon's value to a custom container", () => {
    const Container = ({ value, className }) => <i className={className}>{value}</i>;
    render(<Rating highlightSelectedOnly value={3} IconContainerComponent={Container} />);
    expect([...document.querySelectorAll(`.${classes.iconFilled}`)].map((icon) => icon.textContent)).toEqual(['3']);
  });

  it("gives a slot's `component` neither that prop nor `as`", () => {
    const received = new Set();
    const Container = (props) => {
      Object.keys(props).forEach((key) => received.add(key));
      return null;
    };
    render(<Rating value={3} slotProps={{ icon: { component: Container } }} />);
    expect([...received].sort()).toEqual(['children', 'className', 'value']);
  });
});
