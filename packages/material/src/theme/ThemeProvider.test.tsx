import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { renderToString } from 'react-dom/server';
import { useTheme as useSystemTheme } from '@lamella/system';
import { describe, expect, it } from 'vitest';
import Box from '../layout/Box';
import { createTheme, THEME_ID, ThemeProvider, useTheme } from './styles';

const colored = (main, options) => createTheme({ palette: { primary: { main } }, ...options });

/** The theme that a component sees below these providers, outermost first. */
function seenUnder(themes, useSeen = useTheme) {
  let seen;
  function Probe() {
    seen = useSeen();
    return <Box component="main" sx={{ color: 'primary.main' }} />;
  }
  render(themes.reduceRight((child, theme) => <ThemeProvider theme={theme}>{child}</ThemeProvider>, <Probe />));
  return seen;
}

describe('ThemeProvider', () => {
  it('lays a nested theme over the outer one', () => {
    expect(seenUnder([createTheme({ mine: 1 }), colored('#123456')]).mine).toBe(1);
    expect(screen.getByRole('main')).toHaveStyle({ color: '#123456' });
  });

  it('takes a function of the outer theme', () => {
    const theme = seenUnder([colored('#123456'), (outer) => createTheme(outer, { mine: outer.palette.primary.main })]);
    expect(theme.mine).toBe('#123456');
  });

  it.each([{}, { colorSchemes: { dark: true } }])('keeps outer variables from the theme %j', (options) => {
    const theme = seenUnder([createTheme({ cssVariables: { nativeColor: true } }), colored('#123456', options)]);
    expect(screen.getByRole('main')).toHaveStyle({ color: '#123456' });
    expect(theme.vars).toBeFalsy();
    expect(createTheme(theme).vars).toBeFalsy();
  });

  it('leaves the theme of another library alone when scoped', () => {
    const scoped = { [THEME_ID]: colored('#123456', { colorSchemes: { dark: true } }) };
    expect(seenUnder([{ palette: 'theirs' }, scoped], useSystemTheme).palette).toBe('theirs');
    expect(screen.getByRole('main')).toHaveStyle({ color: '#123456' });
  });

  it.each([{}, { cssVariables: true }, { colorSchemes: { dark: true } }])(
    'gives every provider of the theme %j the same object, and so one style cache',
    (options) => {
      const [outer, theme] = [createTheme({ cssVariables: true }), createTheme(options)];
      expect(seenUnder([theme])).toBe(seenUnder([theme]));
      expect(seenUnder([outer, theme])).toBe(seenUnder([outer, theme]));
    },
  );

  it('keeps what was typed when the theme changes to another kind', async () => {
    const app = (options) => (
      <ThemeProvider theme={createTheme(options)}>
        <input />
      </ThemeProvider>
    );
    const { rerender } = render(app({}));
    await userEvent.type(screen.getByRole('textbox'), 'draft');
    rerender(app({ cssVariables: true, colorSchemes: { dark: true } }));
    expect(screen.getByRole('textbox')).toHaveValue('draft');
  });

  it.each([undefined, null, 'dark', () => undefined])('refuses %s as a theme', (theme) => {
    expect(() => renderToString(<ThemeProvider theme={theme} />)).toThrow(/ThemeProvider got .* createTheme\(\)/);
  });
});
