import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { createTheme, ThemeProvider } from '../../theme/styles';
import Card, { cardClasses as classes } from '.';

describeConformance(<Card />, { name: 'MuiCard', classes, tag: 'div' });

describe('Card', () => {
  it.each([
    [{}, undefined, 1],
    [{}, 0, 0],
    [{ raised: true }, 0, 8],
    [{ raised: true, elevation: 1 }, undefined, 1],
  ])("with %o and Paper's default of %s has the elevation %i", (props, elevation, expected) => {
    render(
      <ThemeProvider theme={createTheme({ components: { MuiPaper: { defaultProps: { elevation } } } })}>
        <Card role="note" {...props} />
      </ThemeProvider>,
    );
    expect(screen.getByRole('note')).toHaveClass(`MuiPaper-elevation${expected}`);
  });
});
