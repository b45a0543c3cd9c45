import { captureConsole } from '@lamella/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { useRating } from '.';

function Plain(options) {
  const rating = useRating({ name: 'score', ...options });
  const values = rating.items.flatMap((item) => item.options.map(({ value }) => value));
  return (
    <form data-testid="form">
      <div {...rating.getRootProps({ 'aria-label': 'Score' })}>
        {[...values, ...(rating.hasEmptyOption ? [null] : [])].map((value) => (
          <label key={String(value)} {...rating.getLabelProps(value)}>
            <input {...rating.getInputProps(value)} />
            {value === null ? 'None' : rating.getLabelText(value)}
          </label>
        ))}
      </div>
    </form>
  );
}

const radio = (name) => screen.getByRole('radio', { name });
const form = () => screen.getByTestId('form');
const submitted = () => new FormData(form()).get('score');

function hoverAt(clientX) {
  const root = screen.getByRole('radiogroup');
  vi.spyOn(root, 'getBoundingClientRect').mockReturnValue({ left: 0, right: 100, width: 100 });
  fireEvent.mouseMove(root, { clientX });
}

describe('useRating', () => {
  it('selects, and clears on a second click', async () => {
    const changes = [];
    render(<Plain onValueChange={(value, _event, reason) => changes.push([value, reason])} />);
    await userEvent.click(radio('3 Stars'));
    fireEvent.click(radio('3 Stars'), { clientX: 5 });
    expect(changes).toEqual([
      [3, 'select'],
      [null, 'clear'],
    ]);
    expect(radio('None')).toBeChecked();
  });

  it('has exact tenths', () => {
    render(<Plain max={1} precision={0.1} value={0.1 + 0.2} />);
    expect(radio('0.3 Stars')).toBeChecked();
  });

  it.each([
    [{}, 2],
    [{ precision: 0.5 }, 1.5],
    [{ rtl: true }, 4],
  ])('reports the value under the mouse with %o, and its leaving', (options, value) => {
    const hovers = [];
    render(<Plain {...options} onHoverChange={(hover) => hovers.push(hover)} />);
    [25, 26].forEach(hoverAt);
    fireEvent.click(radio('1 Star'), { clientX: 26 });
    fireEvent.mouseLeave(screen.getByRole('radiogroup'));
    expect(hovers).toEqual([value, null]);
  });

  it('obeys the keyboard while the mouse rests on another value', async () => {
    render(<Plain defaultValue={1} />);
    await userEvent.tab();
    hoverAt(95);
    await userEvent.keyboard('{ArrowRight}');
    expect(submitted()).toBe('2');
  });

  it('returns to its default on a reset, or stays with its owner', async () => {
    const { rerender } = render(<Plain defaultValue={2} />);
    await userEvent.click(radio('4 Stars'));
    act(() => form().reset());
    expect(submitted()).toBe('2');
    rerender(<Plain key="controlled" value={1} />);
    rerender(<Plain key="controlled" value={5} />);
    act(() => form().reset());
    expect(submitted()).toBe('5');
  });

  it('holds a form back while required and empty', async () => {
    render(<Plain required />);
    expect(form().checkValidity()).toBe(false);
    await userEvent.click(radio('1 Star'));
    expect(form().checkValidity()).toBe(true);
  });

  it.each([0, 0.3])('warns of the precision %d', (precision) => {
    const messages = captureConsole();
    render(<Plain precision={precision} value={2} />);
    expect(messages).toEqual([expect.stringContaining(`\`precision\` ${precision}`)]);
    expect(submitted()).toBe('2');
  });
});
