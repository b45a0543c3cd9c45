import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import GridLegacy, { gridLegacyClasses } from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';

describeConformance(<GridLegacy container />, { name: 'MuiGridLegacy', classes: gridLegacyClasses, tag: 'div' });

describe('GridLegacy', () => {
  it("sizes and spaces an item by its container's columns", () => {
    render(
      <GridLegacy container columns={16} spacing={2}>
        <GridLegacy title="item" item xs={4} md />
      </GridLegacy>,
    );
    expect(screen.getByTitle('item')).toHaveStyle({ maxWidth: '25%', paddingTop: '16px' });
    expect(screen.getByTitle('item')).toHaveClass('MuiGridLegacy-grid-xs-4', 'MuiGridLegacy-grid-md-true');
  });

  it("takes the theme's own breakpoints as props", () => {
    render(
      <ThemeProvider theme={createTheme({ breakpoints: { values: { phone: 0, laptop: 1024 } } })}>
        <GridLegacy title="item" item phone={6} />
      </ThemeProvider>,
    );
    expect(screen.getByTitle('item')).toHaveStyle({ maxWidth: '50%' });
    expect(screen.getByTitle('item')).toHaveClass('MuiGridLegacy-grid-phone-6');
    expect(screen.getByTitle('item')).not.toHaveAttribute('phone');
  });
});
