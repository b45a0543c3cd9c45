import { captureConsole } from '@lamella/testing';
import { render, screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import Button from '../buttons/Button';
import { createTheme, ThemeProvider } from '../theme/styles';
import Collapse from './Collapse';
import Fade from './Fade';
import Grow from './Grow';
import Slide from './Slide';
import Zoom from './Zoom';

const motion = { reducedMotion: 'always' };

it.each(Object.entries({ Collapse, Fade, Grow, Slide, Zoom }))(
  '%s ends at once and calls back in order, when the theme reduces motion',
  async (_, Transition) => {
    const theme = createTheme({ motion });
    const steps = ['onEnter', 'onEntering', 'onEntered', 'onExit', 'onExiting', 'onExited'];
    const calls = [];
    const callbacks = Object.fromEntries(steps.map((step) => [step, () => calls.push(step)]));
    const app = (open) => (
      <ThemeProvider theme={theme}>
        <Transition in={open} timeout={60_000} {...callbacks}>
          <p>Note</p>
        </Transition>
      </ThemeProvider>
    );
    const { rerender } = render(app(false));
    rerender(app(true));
    await waitFor(() => expect(calls).toContain('onEntered'));
    rerender(app(false));
    await waitFor(() => expect(calls).toEqual(steps));
  },
);

it("stops the theme's own animations, and leaves `sx` to its author", () => {
  const theme = createTheme({
    motion,
    components: { MuiButton: { styleOverrides: { root: { animation: 'glow 1s' } } } },
  });
  render(
    <ThemeProvider theme={theme}>
      <Button>Themed</Button>
      <Button sx={{ animation: 'shake 1s' }}>Own</Button>
    </ThemeProvider>,
  );
  expect(screen.getAllByRole('button').map((button) => getComputedStyle(button).animation)).toEqual([
    'none',
    'shake 1s',
  ]);
});

it('names the values of `reducedMotion` when it gets another', () => {
  const messages = captureConsole();
  createTheme({ motion: { reducedMotion: true } });
  expect(messages).toEqual([expect.stringContaining('is true. Use "system", "always" or "never"')]);
});
