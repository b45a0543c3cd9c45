import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { describe, expect, it } from 'vitest';
import { createTheme, styled, THEME_ID, ThemeProvider } from '../../theme/styles';
import Box, { boxClasses } from '.';

// Box has no theme key and no `classes`, so the conformance suite does not fit it.
describe('Box', () => {
  it('passes its ref, class and attributes to its element', () => {
    const ref = createRef();
    render(<Box ref={ref} component="a" href="/home" className="mine" p={1} sx={{ m: 1 }} />);
    expect(ref.current).toBe(screen.getByRole('link'));
    expect(ref.current).toHaveClass(boxClasses.root, 'mine');
    expect(ref.current.getAttributeNames().sort()).toEqual(['class', 'href']);
  });

  it('reads the Material theme without a provider, and lets sx beat system props', () => {
    render(<Box role="note" color="secondary.main" p={1} m={1} sx={{ p: 3 }} />);
    expect(screen.getByRole('note')).toHaveStyle({ color: '#9c27b0', padding: '24px', margin: '8px' });
  });

  it('finds a theme that is scoped by THEME_ID', () => {
    render(
      <ThemeProvider theme={{ [THEME_ID]: createTheme({ spacing: 5 }) }}>
        <Box role="note" p={2} />
      </ThemeProvider>,
    );
    expect(screen.getByRole('note')).toHaveStyle({ padding: '10px' });
  });

  it('follows a callback that reads outside state', () => {
    let order = 1;
    const sx = () => ({ order });
    const { rerender } = render(<Box role="note" sx={sx} />);
    order = 2;
    rerender(<Box role="note" sx={sx} />);
    expect(screen.getByRole('note')).toHaveStyle({ order: 2 });
  });

  it('beats the styles of a styled component that it renders', () => {
    const Note = styled('aside')({ order: 1, opacity: 0.5 });
    render(<Box component={Note} order={2} />);
    expect(screen.getByRole('complementary')).toHaveStyle({ order: 2, opacity: 0.5 });
  });
});
