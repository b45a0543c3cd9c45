import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { createTheme, ThemeProvider } from '../../theme/styles';
import Alert, { alertClasses as classes } from '.';

describeConformance(<Alert onClose={() => {}} />, {
  name: 'MuiAlert',
  classes,
  tag: 'div',
  parts: ['standard', 'standardSuccess', 'icon', 'message', 'action'],
  slots: ['root', 'icon', 'message', 'action', 'closeButton', 'closeIcon'],
});

describe('Alert', () => {
  it('closes by a button that a locale can name', async () => {
    const onClose = vi.fn();
    render(<Alert onClose={onClose} closeText="Fermer" />);
    await userEvent.click(screen.getByRole('button', { name: 'Fermer' }));
    expect(onClose).toHaveBeenCalledOnce();
  });

  it('shows an action in place of the close button', () => {
    render(<Alert onClose={() => {}} action={<button>Undo</button>} />);
    expect(screen.getByRole('button')).toHaveTextContent('Undo');
  });

  it('picks the icon by severity and the colour by color', () => {
    render(<Alert severity="error" color="info" iconMapping={{ error: '!' }} />);
    expect(screen.getByText('!')).toHaveClass(classes.icon);
    expect(screen.getByRole('alert')).toHaveClass(classes.colorInfo);
  });

  it('has no icon when it is false', () => {
    render(<Alert icon={false} />);
    expect(document.querySelector(`.${classes.icon}`)).toBeNull();
  });

  it.each([
    ['error', 'background-color:var(--mui-palette-Alert-errorStandardBg'],
    ['primary', 'background-color:color-mix(in srgb, var(--mui-palette-primary-light'],
  ])('follows the colour scheme in %s', (color, css) => {
    render(
      <ThemeProvider theme={createTheme({ cssVariables: true })}>
        <Alert color={color} />
      </ThemeProvider>,
    );
    expect(document.head.textContent).toContain(css);
  });
});
