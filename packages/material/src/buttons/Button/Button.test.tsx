import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { createTheme, ThemeProvider } from '../../theme/styles';
import Button, { buttonClasses } from '.';

describeConformance(
  <Button startIcon="+" endIcon="-" loading>
    Save
  </Button>,
  {
    name: 'MuiButton',
    classes: buttonClasses,
    tag: 'button',
    parts: ['startIcon', 'endIcon', 'loadingIndicator', 'textPrimary', 'sizeMedium'],
  },
);

describe('Button', () => {
  it('needs no second copy of its rules to be disabled', () => {
    const styleClass = () => screen.getByRole('button').className.match(/\bcss-\S+/)[0];
    const { rerender } = render(<Button>Save</Button>);
    const enabled = styleClass();
    rerender(<Button disabled>Save</Button>);
    expect(styleClass()).toBe(enabled);
  });

  it('submits a form only when asked to', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    render(
      <form onSubmit={onSubmit}>
        <Button>Cancel</Button>
        <Button type="submit">Send</Button>
      </form>,
    );
    await userEvent.click(screen.getByRole('button', { name: 'Cancel' }));
    expect(onSubmit).not.toHaveBeenCalled();
    await userEvent.click(screen.getByRole('button', { name: 'Send' }));
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  it('is disabled while loading, with a progress bar named after it', () => {
    const { rerender } = render(<Button loading>Save</Button>);
    expect(screen.getByRole('button')).toBeDisabled();
    expect(screen.getByRole('progressbar', { name: 'Save' })).toBeInTheDocument();
    rerender(<Button loading={false}>Save</Button>);
    expect(screen.getByRole('button')).toBeEnabled();
    expect(screen.queryByRole('progressbar')).toBeNull();
  });

  it('keeps its children mounted when it starts loading', () => {
    const { rerender } = render(
      <Button>
        <b>Save</b>
      </Button>,
    );
    const label = screen.getByText('Save');
    rerender(
      <Button loading loadingPosition="start">
        <b>Save</b>
      </Button>,
    );
    expect(screen.getByText('Save')).toBe(label);
  });

  it("takes MuiButtonBase's default props and overrides, below its own", async () => {
    const theme = createTheme({
      components: {
        MuiButtonBase: { defaultProps: { disableRipple: true }, styleOverrides: { root: { order: 2, minWidth: 1 } } },
      },
    });
    render(
      <ThemeProvider theme={theme}>
        <Button>Save</Button>
      </ThemeProvider>,
    );
    const button = screen.getByRole('button');
    await userEvent.click(button);
    expect(button).toHaveStyle({ order: 2, minWidth: '64px' });
    expect(button.children).toHaveLength(0);
  });
});
