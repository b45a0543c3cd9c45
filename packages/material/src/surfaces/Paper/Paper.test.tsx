import { captureConsole, describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { createTheme, ThemeProvider } from '../../theme/styles';
import Paper, { paperClasses } from '.';

describeConformance(<Paper />, {
  name: 'MuiPaper',
  classes: paperClasses,
  tag: 'div',
  parts: ['rounded', 'elevation1'],
});

function variablesOf(props, options = {}) {
  render(
    <ThemeProvider theme={createTheme(options)}>
      <Paper role="note" {...props} />
    </ThemeProvider>,
  );
  const style = getComputedStyle(screen.getByRole('note'));
  return { shadow: style.getPropertyValue('--Paper-shadow'), overlay: style.getPropertyValue('--Paper-overlay') };
}

describe('Paper', () => {
  it("casts the theme's shadow", () => {
    expect(variablesOf({ elevation: 1 }, { shadows: ['none', '0 0 1px red'] })).toEqual({
      shadow: '0 0 1px red',
      overlay: '',
    });
  });

  it('gets lighter in the dark', () => {
    expect(variablesOf({ elevation: 3 }, { palette: { mode: 'dark' } }).overlay).toContain('0.082');
  });

  it('leaves both to the colour scheme with CSS variables', () => {
    expect(variablesOf({ elevation: 2 }, { cssVariables: true, colorSchemes: { dark: true } })).toEqual({
      shadow: expect.stringContaining('var(--mui-shadows-2'),
      overlay: expect.stringContaining('var(--mui-overlays-2'),
    });
  });

  it('has no elevation when outlined', () => {
    expect(variablesOf({ variant: 'outlined' }).shadow).toBe('');
    expect(screen.getByRole('note')).not.toHaveClass(paperClasses.elevation1);
  });

  it('warns of an elevation that the theme lacks', () => {
    const messages = captureConsole();
    variablesOf({ elevation: 25 });
    expect(messages).toEqual([expect.stringContaining('theme.shadows[25]')]);
  });
});
