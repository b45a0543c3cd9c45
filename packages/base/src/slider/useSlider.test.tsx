import { captureConsole } from '@lamella/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { useSlider } from '.';

function Plain(options) {
  const slider = useSlider(options);
  return (
    <div {...slider.getRootProps({ 'data-testid': 'root' })}>
      {slider.values.map((_, index) => (
        <span key={index} {...slider.getThumbProps(index)}>
          <input {...slider.getInputProps(index)} />
        </span>
      ))}
    </div>
  );
}

function setUp(options) {
  const [changes, commits] = [[], []];
  const into = (list) => (value, _event, reason, index) => list.push([value, reason, index]);
  const element = (more) => (
    <form data-testid="form">
      <Plain onValueChange={into(changes)} onValueCommit={into(commits)} {...options} {...more} />
    </form>
  );
  const { rerender, unmount } = render(element());
  const root = screen.getByTestId('root');
  vi.spyOn(root, 'getBoundingClientRect').mockReturnValue({ left: 0, width: 100, bottom: 100, height: 100 });
  return { root, changes, commits, unmount, setProps: (more) => rerender(element(more)) };
}

const shown = () => screen.getAllByRole('slider').map((input) => Number(input.getAttribute('aria-valuenow')));
const moveTo = (clientX) => fireEvent.mouseMove(document, { clientX, buttons: 1 });
const touch = (identifier, clientX) => ({ changedTouches: [{ identifier, clientX, clientY: 0 }] });

describe('useSlider', () => {
  it('reports each change of a drag, and commits once', () => {
    const { root, changes, commits } = setUp({ max: 1, step: 0.1 });
    fireEvent.mouseDown(root, { clientX: 31 });
    [32, 70].forEach(moveTo);
    fireEvent.mouseUp(document, { clientX: 70 });
    moveTo(90);
    expect(changes).toEqual([
      [0.3, 'press', 0],
      [0.7, 'drag', 0],
    ]);
    expect(commits).toEqual([[0.7, 'drag', 0]]);
    expect(screen.getByRole('slider')).toHaveFocus();
  });

  it.each([
    [{ rtl: true }, 80],
    [{ orientation: 'vertical' }, 70],
    [{ orientation: 'vertical', rtl: true }, 70],
    [{ disabled: true }, 0],
  ])('reads a press with %o', (options, value) => {
    fireEvent.mouseDown(setUp(options).root, { clientX: 20, clientY: 30 });
    expect(shown()).toEqual([value]);
  });

  it('keeps hold of a thumb that passes another, even between renders', () => {
    const { root } = setUp({ defaultValue: [20, 30] });
    fireEvent.mouseDown(root, { clientX: 20 });
    act(() => [35, 40].forEach(moveTo));
    expect(shown()).toEqual([30, 40]);
    expect(screen.getAllByRole('slider')[1]).toHaveFocus();
  });

  it('parts thumbs that lie on one another, and stops one at the other', () => {
    const { root } = setUp({ defaultValue: [100, 100], disableSwap: true });
    fireEvent.mouseDown(root, { clientX: 100 });
    moveTo(60);
    fireEvent.mouseUp(document);
    fireEvent.mouseDown(root, { clientX: 95 });
    moveTo(10);
    expect(shown()).toEqual([60, 60]);
  });

  it('follows one finger, until the system takes it', () => {
    const { root, commits } = setUp();
    fireEvent.touchStart(root, touch(1, 10));
    fireEvent.touchMove(document.body, touch(1, 40));
    fireEvent.touchMove(document.body, touch(2, 90));
    fireEvent.touchCancel(document.body, touch(1, 40));
    fireEvent.touchMove(document.body, touch(1, 50));
    expect(shown()).toEqual([40]);
    expect(commits).toHaveLength(1);
  });

  it.each([
    ['is disabled', ({ setProps }) => setProps({ disabled: true })],
    ['unmounts', ({ unmount }) => unmount()],
    ['missed the release', () => fireEvent.mouseMove(document, { clientX: 20, buttons: 0 })],
  ])('lets go when it %s', (_, interrupt) => {
    const view = setUp();
    fireEvent.mouseDown(view.root, { clientX: 10 });
    interrupt(view);
    moveTo(50);
    expect(view.changes).toEqual([[10, 'press', 0]]);
  });

  it('takes the keys of the slider pattern, mirrored from right to left', async () => {
    const { changes } = setUp({ defaultValue: 50, rtl: true });
    await userEvent.tab();
    await userEvent.keyboard('{ArrowLeft}{Shift>}{ArrowRight}{/Shift}{PageUp}{Home}{ArrowDown}{End}a');
    expect(changes.map(([value]) => value)).toEqual([51, 41, 51, 0, 100]);
  });

  it('leaves a controlled value to its owner', () => {
    const { changes } = setUp({ value: Object.freeze([70, 20]) });
    fireEvent.change(screen.getAllByRole('slider')[0], { target: { value: 25 } });
    expect(changes).toEqual([[[25, 70], 'input', 0]]);
    expect(shown()).toEqual([20, 70]);
  });

  it('takes part in a form', async () => {
    setUp({ name: 'span', defaultValue: [1, 5] });
    const form = screen.getByTestId('form');
    await userEvent.tab();
    await userEvent.keyboard('{PageUp}');
    expect(new FormData(form).getAll('span')).toEqual(['5', '11']);
    act(() => form.reset());
    expect(new FormData(form).getAll('span')).toEqual(['1', '5']);
  });

  it.each([
    [{ step: 0, marks: true }, '`step` 0', 0],
    [{ min: 10, max: 5 }, '`min` 10 and `max` 5', 10],
    [{ value: NaN }, 'the value NaN', 0],
  ])('warns of %o and still works', (options, text, value) => {
    const messages = captureConsole();
    setUp(options);
    expect(messages).toEqual([expect.stringContaining(text)]);
    expect(shown()).toEqual([value]);
  });
});
