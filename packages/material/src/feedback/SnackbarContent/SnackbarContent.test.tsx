import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import SnackbarContent, { snackbarContentClasses as classes } from '.';

describeConformance(<SnackbarContent message="Saved" action="Undo" />, {
  name: 'MuiSnackbarContent',
  classes,
  tag: 'div',
  parts: ['message', 'action'],
});

describe('SnackbarContent', () => {
  it.each([
    [undefined, 'alert'],
    ['status', 'status'],
  ])('given the role %s, is a raised %s', (given, role) => {
    render(<SnackbarContent message="Saved" role={given} />);
    expect(screen.getByRole(role)).toHaveClass('MuiPaper-elevation6');
  });
});
