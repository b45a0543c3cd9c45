import { describe, expect, it } from 'vitest';
import { createTheme } from './createTheme';

describe('the focusVisible option', () => {
  it('is off by default', () => {
    expect(createTheme().focusVisible).toBeUndefined();
    expect(createTheme().applyFocusVisible('inset')).toEqual({});
  });

  it("is a ring in each scheme's primary colour", () => {
    const theme = createTheme({ focusVisible: true, colorSchemes: { dark: true } });
    expect(theme.focusVisible).toMatchObject({
      outlineStyle: 'solid',
      outlineColor: '#1976d2',
      outlineWidth: 2,
      outlineOffset: 2,
    });
    expect(theme.colorSchemes.dark.focusVisible.outlineColor).toBe('#90caf9');
    expect(createTheme(theme, { focusVisible: false }).colorSchemes.dark.focusVisible).toBeUndefined();
  });

  it('uses variables, and adds none', () => {
    const theme = createTheme({ focusVisible: true, cssVariables: true });
    expect(theme.focusVisible.outlineColor).toContain('var(--mui-palette-primary-main');
    expect(JSON.stringify(theme.generateStyleSheets())).not.toMatch(/focusVisible|focusRing|motion/);
  });

  it.each([
    [
      { outlineWidth: 3, boxShadow: '0 0 0 4px red' },
      { outlineOffset: -3, boxShadow: 'inset 0 0 0 4px red' },
    ],
    [{ outlineWidth: '0.2em' }, { outlineOffset: 'calc(-1 * 0.2em)' }],
    [{ outlineWidth: 'thick' }, { outlineOffset: -2 }],
    [{ insetOverrides: { outlineColor: 'blue' } }, { outlineColor: 'blue' }],
  ])('draws %j inside an edge', (focusVisible, inset) => {
    expect(createTheme({ focusVisible }).applyFocusVisible('inset')).toMatchObject(inset);
    expect(createTheme(createTheme({ focusVisible })).applyFocusVisible('inset')).toMatchObject(inset);
  });

  it('follows a new palette, unless it has a colour of its own', () => {
    const recolour = (focusVisible) =>
      createTheme(createTheme({ focusVisible }), { palette: { primary: { main: '#080' } } });
    expect(recolour(true).focusVisible.outlineColor).toBe('#080');
    expect(recolour({ outlineColor: 'red' }).focusVisible.outlineColor).toBe('red');
  });
});
