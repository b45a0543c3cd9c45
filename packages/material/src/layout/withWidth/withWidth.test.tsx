import { captureConsole } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import withWidth, { isWidthDown, isWidthUp } from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';
import { stubViewport } from '../useMediaQuery/viewport.fixture';

const Show = ({ width, theme }) => <output title={theme?.direction}>{width}</output>;
const Measured = withWidth()(Show);

describe('withWidth', () => {
  it('follows the viewport, unless it is given a width', () => {
    const { resize } = stubViewport(599);
    const { rerender } = render(<Measured />);
    expect(screen.getByRole('status')).toHaveTextContent('xs');
    resize(1200);
    expect(screen.getByRole('status')).toHaveTextContent('lg');
    rerender(<Measured width="sm" />);
    expect(screen.getByRole('status')).toHaveTextContent('sm');
  });

  it('uses the breakpoints of the theme, and can pass the theme on', () => {
    stubViewport(700);
    const Themed = withWidth({ withTheme: true })(Show);
    render(
      <ThemeProvider theme={createTheme({ breakpoints: { values: { phone: 0, tablet: 640, desk: 1200 } } })}>
        <Themed />
      </ThemeProvider>,
    );
    expect(screen.getByTitle('ltr')).toHaveTextContent('tablet');
  });

  it('renders on a server only with an initial width', () => {
    expect(renderToString(<Measured />)).toBe('');
    expect(renderToString(<Measured initialWidth="md" />)).toBe('<output>md</output>');
  });

  it('compares widths', () => {
    const widths = ['sm', 'md', 'lg'];
    expect(widths.map((width) => isWidthUp('md', width))).toEqual([false, true, true]);
    expect(widths.map((width) => isWidthUp('md', width, false))).toEqual([false, false, true]);
    expect(widths.map((width) => isWidthDown('md', width))).toEqual([true, true, false]);
    expect(widths.map((width) => isWidthDown('md', width, false))).toEqual([true, false, false]);
    expect(isWidthUp('phone', 'desk', true, ['phone', 'desk'])).toBe(true);
  });

  it('reports a breakpoint that it does not know', () => {
    const messages = captureConsole();
    expect(isWidthUp('phone', 'md')).toBe(false);
    expect(messages).toEqual([expect.stringContaining('got "phone"')]);
  });
});
