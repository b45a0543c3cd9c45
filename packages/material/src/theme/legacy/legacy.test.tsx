import Button from '@lamella/material/Button';
import * as styles from '@lamella/material/styles';
import { globalCss } from '@lamella/material/zero-styled';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';

const { adaptV4Theme, createTheme, ThemeProvider } = styles;

describe('names from older versions', () => {
  it('styles components with an adapted v4 theme', () => {
    const options = { props: { MuiButton: { disabled: true } }, overrides: { MuiButton: { root: { minWidth: 7 } } } };
    render(
      <ThemeProvider theme={createTheme(adaptV4Theme(options))}>
        <Button>Go</Button>
      </ThemeProvider>,
    );
    expect(screen.getByRole('button')).toBeDisabled();
    expect(screen.getByRole('button')).toHaveStyle({ minWidth: '7px' });
  });

  it("keeps v4's palette type, hint colour and gutters", () => {
    const { palette, mixins } = createTheme(adaptV4Theme({ palette: { type: 'dark' }, spacing: 4 }));
    expect(palette).toMatchObject({ mode: 'dark', text: { primary: '#fff', hint: 'rgba(255, 255, 255, 0.5)' } });
    expect(mixins.gutters({ paddingLeft: 1 })).toEqual({
      paddingLeft: 1,
      paddingRight: '8px',
      '@media (min-width:600px)': { paddingLeft: '12px', paddingRight: '12px' },
    });
  });

  it.each(['makeStyles', 'withStyles', 'withTheme'])('names the mend for %s', (name) => {
    expect(() => styles[name](styles.createStyles({}))).toThrow(new RegExp(`${name} belongs.*tss-react`));
  });

  it('makes a theme for StrictMode', () => {
    const theme = styles.unstable_createMuiStrictModeTheme({ spacing: 2 }, { brand: 'teal' });
    expect([theme.unstable_strictMode, theme.spacing(2), theme.brand]).toEqual([true, '4px', 'teal']);
  });

  it('makes global styles from props and the theme', () => {
    const Margins = globalCss(({ theme, units }) => ({ body: { marginTop: theme.spacing(units) } }));
    render(<Margins units={3} />);
    expect(document.body).toHaveStyle({ marginTop: '24px' });
  });
});
