import { captureConsole, describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import Chip, { chipClasses as classes } from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';

describeConformance(<Chip label="Tag" icon={<i />} onDelete={() => {}} />, {
  name: 'MuiChip',
  classes,
  tag: 'div',
  parts: ['label', 'icon', 'deleteIcon'],
  slots: ['root', 'label'],
});

describe('Chip', () => {
  it('is a ButtonBase only while it can be clicked or deleted', () => {
    const theme = createTheme({ components: { MuiButtonBase: { styleOverrides: { root: { order: 2 } } } } });
    render(
      <ThemeProvider theme={theme}>
        <Chip label="Plain" />
        <Chip label="Inert" onClick={() => {}} clickable={false} />
        <Chip label="Action" onClick={() => {}} />
      </ThemeProvider>,
    );
    expect(screen.getByRole('button')).toHaveClass('MuiButtonBase-root', classes.clickable);
    expect(getComputedStyle(screen.getByRole('button')).order).toBe('2');
    const plain = screen.getByText('Plain').parentElement;
    expect(plain).not.toHaveClass('MuiButtonBase-root');
    expect(plain).not.toHaveAttribute('tabindex');
    expect(getComputedStyle(plain).order).toBe('');
  });

  it('clicks on Enter and Space', async () => {
    const onClick = vi.fn();
    render(<Chip label="Tag" onClick={onClick} />);
    await userEvent.keyboard('{Tab}{Enter} ');
    expect(onClick).toHaveBeenCalledTimes(2);
  });

  it.each(['Backspace', 'Delete'])('is deleted once, when a held %s is released', async (key) => {
    const user = userEvent.setup();
    const onDelete = vi.fn();
    render(<Chip label="Tag" onDelete={onDelete} />);
    await user.keyboard(`{Tab}{${key}>3}`);
    expect(onDelete).not.toHaveBeenCalled();
    await user.keyboard(`{/${key}}`);
    expect(onDelete).toHaveBeenCalledOnce();
  });

  it.each([undefined, <i key="own" data-testid="CancelIcon" />])(
    'is deleted, and not clicked, by its icon',
    async (icon) => {
      const [onClick, onDelete] = [vi.fn(), vi.fn()];
      render(<Chip label="Tag" onClick={onClick} onDelete={onDelete} deleteIcon={icon} />);
      await userEvent.click(screen.getByTestId('CancelIcon'));
      expect(onDelete).toHaveBeenCalledOnce();
      expect(onClick).not.toHaveBeenCalled();
    },
  );

  it('leaves Backspace to a field in its label', async () => {
    const onDelete = vi.fn();
    render(<Chip label={<input defaultValue="ab" />} onDelete={onDelete} />);
    await userEvent.type(screen.getByRole('textbox'), '{Backspace}');
    expect(screen.getByRole('textbox')).toHaveValue('a');
    expect(onDelete).not.toHaveBeenCalled();
  });

  it('can be reached but not deleted while disabled, unless it skips focus', async () => {
    const onDelete = vi.fn();
    render(
      <>
        <Chip label="Skipped" disabled skipFocusWhenDisabled onDelete={onDelete} />
        <Chip label="Reached" disabled onDelete={onDelete} />
      </>,
    );
    await userEvent.keyboard('{Tab}{Delete}');
    expect(screen.getByRole('button', { name: 'Reached' })).toHaveFocus();
    expect(document.activeElement).toHaveAttribute('aria-disabled', 'true');
    expect(onDelete).not.toHaveBeenCalled();
  });

  it('warns of an avatar beside an icon', () => {
    const messages = captureConsole();
    render(<Chip avatar={<b />} icon={<i />} />);
    expect(messages).toEqual([expect.stringContaining('Chip has room for an `avatar` or an `icon`')]);
  });
});
