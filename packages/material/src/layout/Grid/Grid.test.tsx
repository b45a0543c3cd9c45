import { captureConsole, describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import Grid, { gridClasses } from '.';
import { createTheme, styled, ThemeProvider } from '../../theme/styles';

describeConformance(<Grid container />, { name: 'MuiGrid', classes: gridClasses, tag: 'div' });

const rowSpacingOf = (name) => getComputedStyle(screen.getByTitle(name)).getPropertyValue('--Grid-rowSpacing');

describe('Grid', () => {
  it('names its responsive values in classes, and takes system props', () => {
    render(<Grid title="grid" container spacing={{ xs: 0, md: 2 }} size={[6, null, 'grow']} alignItems="center" />);
    expect(screen.getByTitle('grid')).toHaveClass('MuiGrid-spacing-md-2', 'MuiGrid-grid-xs-6', 'MuiGrid-grid-md-grow');
    expect(screen.getByTitle('grid')).toHaveStyle({ display: 'flex', alignItems: 'center' });
  });

  it("follows the theme's own breakpoints", () => {
    render(
      <ThemeProvider theme={createTheme({ breakpoints: { values: { phone: 0, laptop: 1024 } } })}>
        <Grid title="grid" size={{ phone: 'grow', laptop: 4 }} />
      </ThemeProvider>,
    );
    expect(screen.getByTitle('grid')).toHaveClass('MuiGrid-grid-laptop-4');
    expect(screen.getByTitle('grid')).toHaveStyle({ flexGrow: 1 });
  });

  it('resets the spacing only in a container that is not written directly inside another', () => {
    const Styled = styled(Grid)({});
    const Section = () => <Grid title="section" container />;
    render(
      <Grid container spacing={2}>
        <Grid title="nested" container />
        {[<Styled key="styled" title="styled" container />]}
        <Section />
      </Grid>,
    );
    expect(rowSpacingOf('nested')).not.toBe('0px');
    expect(rowSpacingOf('styled')).not.toBe('0px');
    expect(rowSpacingOf('section')).toBe('0px');
  });

  it('keeps its items mounted when a nested container appears', () => {
    const app = (nested) => (
      <Grid container>
        {nested && <Grid container />}
        <input />
      </Grid>
    );
    const { rerender } = render(app(false));
    const input = screen.getByRole('textbox');
    rerender(app(true));
    expect(screen.getByRole('textbox')).toBe(input);
  });

  it("warns once of GridLegacy's props, and keeps them off the element", async () => {
    const messages = captureConsole();
    const app = () => (
      <Grid container>
        <Grid title="item" item xs={6} />
        <Grid zeroMinWidth md={4} />
      </Grid>
    );
    const { rerender } = render(app());
    await Promise.resolve();
    rerender(app());
    expect(messages).toEqual([expect.stringContaining('size={{ xs: 6, md: 4 }}')]);
    expect(screen.getByTitle('item').getAttributeNames().sort()).toEqual(['class', 'title']);
  });
});
