import { ThemeProvider as SystemThemeProvider } from '@lamella/system';
import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { createSvgIcon } from './createSvgIcon';
import SvgIcon, { svgIconClasses } from '.';

const Home = createSvgIcon(<path d="M0 0h9v9z" />, 'Home');
const options = { name: 'MuiSvgIcon', classes: svgIconClasses, tag: 'svg', component: 'i' };

describeConformance(<SvgIcon color="primary" />, { ...options, parts: ['colorPrimary', 'fontSizeMedium'] });
describe('made by createSvgIcon', () => describeConformance(<Home />, { ...options, component: false }));

describe('SvgIcon', () => {
  it('is an image only when it has a name', () => {
    const { rerender } = render(<Home />);
    expect(screen.getByTestId('HomeIcon')).toHaveAttribute('aria-hidden', 'true');
    rerender(<Home titleAccess="Start" />);
    expect(screen.getByRole('img', { name: 'Start' })).toContainHTML('<path d="M0 0h9v9z"></path>');
  });

  it('takes over an <svg> child, and keeps its own classes', () => {
    const { container } = render(
      <SvgIcon>
        <svg viewBox="0 0 8 8" fill="none" className="mine">
          <path />
        </svg>
      </SvgIcon>,
    );
    const [svg, ...nested] = container.querySelectorAll('svg');
    expect(nested).toEqual([]);
    expect(svg).toHaveAttribute('viewBox', '0 0 8 8');
    expect(svg).toHaveClass(svgIconClasses.root, 'mine');
    expect(getComputedStyle(svg).fill).toBe('');
  });

  it('leaves the view box to a custom component on request', () => {
    render(<SvgIcon titleAccess="Logo" inheritViewBox component={(props) => <svg viewBox="0 0 8 8" {...props} />} />);
    expect(screen.getByRole('img')).toHaveAttribute('viewBox', '0 0 8 8');
  });

  it("renders under another library's theme", () => {
    render(
      <SystemThemeProvider theme={{ brand: 'other' }}>
        <Home color="primary" fontSize="small" data-testid="mine" />
      </SystemThemeProvider>,
    );
    expect(screen.getByTestId('mine')).toHaveStyle({ fontSize: '1.25rem' });
  });

  it('skips a render while its props stay the same', () => {
    const sx = vi.fn(() => ({}));
    const { rerender } = render(<Home sx={sx} />);
    sx.mockClear();
    rerender(<Home sx={sx} />);
    expect(sx).not.toHaveBeenCalled();
  });
});
