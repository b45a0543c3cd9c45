import { describeConformance } from '@lamella/testing';
import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { forwardRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import Slider, { sliderClasses as classes, SliderMark, SliderRoot, SliderThumb, SliderValueLabel } from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';

describeConformance(<Slider value={30} marks={[{ value: 10, label: 'ten' }]} valueLabelDisplay="on" />, {
  name: 'MuiSlider',
  classes,
  tag: 'span',
  parts: ['rail', 'track', 'thumb', 'mark', 'markActive', 'markLabel', 'valueLabel'],
  slots: ['root', 'rail', 'track', 'thumb', 'mark', 'markLabel', 'valueLabel', 'input'],
});

const part = (key) => document.querySelector(`.${classes[key]}`);
const texts = (key) => [...document.querySelectorAll(`.${classes[key]}`)].map((element) => element.textContent);

describe('Slider', () => {
  it('reaches exactly 0.3 in three steps of 0.1', async () => {
    const onChange = vi.fn();
    render(<Slider defaultValue={0} step={0.1} onChange={onChange} />);
    await userEvent.tab();
    await userEvent.keyboard('{ArrowUp}{ArrowUp}{ArrowUp}');
    expect(onChange.mock.calls.map(([, value]) => value)).toEqual([0.1, 0.2, 0.3]);
  });

  it("gives form libraries the name and value on the event's target", () => {
    const [onChange, onChangeCommitted] = [vi.fn(), vi.fn()];
    render(<Slider name="span" defaultValue={[10, 20]} onChange={onChange} onChangeCommitted={onChangeCommitted} />);
    fireEvent.change(screen.getAllByRole('slider')[1], { target: { value: 45 } });
    const [event, ...rest] = onChange.mock.calls[0];
    expect(event).toBeInstanceOf(Event);
    expect([event.type, event.target]).toEqual(['change', { name: 'span', value: [10, 45] }]);
    expect(rest).toEqual([[10, 45], 1]);
    expect(onChangeCommitted).toHaveBeenCalledExactlyOnceWith(expect.anything(), [10, 45]);
  });

  it('shows the held thumb and the drag', () => {
    render(<Slider />);
    part('root').getBoundingClientRect = () => ({ left: 0, width: 200 });
    fireEvent.mouseDown(part('root'), { clientX: 20 });
    expect([part('active'), part('dragging')]).toEqual([part('thumb'), null]);
    for (const clientX of [30, 40, 50]) fireEvent.mouseMove(document, { clientX, buttons: 1 });
    expect(part('root')).toHaveClass(classes.dragging);
    expect([part('thumb').style.left, part('track').style.width]).toEqual(['25%', '25%']);
    fireEvent.mouseUp(document);
    expect([part('active'), part('dragging')]).toEqual([null, null]);
  });

  it('announces and labels the scaled value', async () => {
    render(
      <Slider
        value={[2, 3]}
        scale={(value) => 2 ** value}
        getAriaLabel={(index) => `Limit ${index}`}
        getAriaValueText={(value) => `${value} bytes`}
        valueLabelDisplay="auto"
        valueLabelFormat={(value) => `${value} B`}
      />,
    );
    const input = screen.getByRole('slider', { name: 'Limit 1' });
    expect(input).toHaveAttribute('aria-valuetext', '8 bytes');
    await userEvent.hover(input.parentElement);
    expect(texts('valueLabelOpen')).toEqual(['8 B']);
    await userEvent.unhover(input.parentElement);
    expect(texts('valueLabelOpen')).toEqual([]);
  });

  it.each([
    ['normal', 50, ['0', '25', '50']],
    ['normal', [25, 50], ['25', '50']],
    ['inverted', 50, ['50', '75']],
    ['inverted', [0, 50], ['0', '50', '75']],
    [false, 50, ['50']],
  ])('lights the marks of the %s track at %o', (track, value, lit) => {
    const marks = [0, 25, 50, 75, 200].map((at) => ({ value: at, label: at }));
    render(<Slider track={track} value={value} marks={marks} />);
    expect(texts('markLabelActive')).toEqual(lit);
  });

  it('looks the same when built from its exported parts', () => {
    const styleOverrides = { thumb: { order: 1 }, markActive: { order: 2 }, sizeSmall: { order: 3 } };
    const theme = createTheme({ components: { MuiSlider: { styleOverrides, defaultProps: { title: 'Level' } } } });
    const Thumb = forwardRef((props, ref) => <SliderThumb ref={ref} {...props} />);
    const parts = { Root: SliderRoot, Thumb, Mark: SliderMark, ValueLabel: SliderValueLabel };
    const [standard, built] = [undefined, parts].map((components) => {
      const { container } = render(
        <ThemeProvider theme={theme}>
          <Slider size="small" value={50} step={50} marks valueLabelDisplay="on" components={components} />
        </ThemeProvider>,
      );
      return [...container.querySelectorAll('*')].map((element) => {
        const { order, width, transform, backgroundColor } = getComputedStyle(element);
        const names = [...element.classList].filter((name) => name.startsWith('Mui')).sort();
        return [names, element.getAttributeNames().sort(), order, width, transform, backgroundColor];
      });
    });
    expect(built).toEqual(standard);
  });
});
