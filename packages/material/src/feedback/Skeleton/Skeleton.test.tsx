import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { createTheme, ThemeProvider } from '../../theme/styles';
import Skeleton, { skeletonClasses as classes } from '.';

describeConformance(<Skeleton />, { name: 'MuiSkeleton', classes, tag: 'span', parts: ['text', 'pulse'] });

describe('Skeleton', () => {
  it('takes from its children only the sizes that it is not given', () => {
    render(<Skeleton width={40}>Name</Skeleton>);
    const skeleton = screen.getByText('Name');
    expect(skeleton).toHaveClass(classes.withChildren, classes.heightAuto);
    expect(skeleton).not.toHaveClass(classes.fitContent);
    expect(skeleton.style.width).toBe('40px');
  });

  it("rounds a line of text in the theme's unit", () => {
    render(
      <ThemeProvider theme={createTheme({ shape: { borderRadius: '0.3rem' } })}>
        <Skeleton />
      </ThemeProvider>,
    );
    expect(document.head.textContent).toContain('border-radius:0.3rem/0.5rem');
  });
});
