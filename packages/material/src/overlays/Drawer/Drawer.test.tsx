import { createTheme, ThemeProvider } from '@lamella/material/styles';
import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import Drawer, { drawerClasses as classes } from '.';

const conformance = { name: 'MuiDrawer', classes, tag: 'div', parts: ['paper'] };
describeConformance(<Drawer open />, { ...conformance, slots: ['root', 'backdrop', 'paper'] });
describeConformance(<Drawer variant="permanent" />, { ...conformance, slots: ['docked'] });

describe('Drawer', () => {
  it('is a named dialog while temporary, and reports why it should close', async () => {
    const onClose = vi.fn();
    render(
      <Drawer open aria-label="Menu" onClose={onClose} ModalProps={{ slotProps: { backdrop: { title: 'Behind' } } }} />,
    );
    expect(screen.getByRole('dialog', { name: 'Menu' })).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await userEvent.click(screen.getByTitle('Behind'));
    expect(onClose.mock.calls.map(([, reason]) => reason)).toEqual(['escapeKeyDown', 'backdropClick']);
  });

  it('leaves the page alone while persistent, and hides when closed', () => {
    const { container, rerender } = render(<Drawer variant="persistent">Links</Drawer>);
    expect(screen.getByText('Links')).not.toBeVisible();
    rerender(
      <Drawer variant="persistent" open>
        Links
      </Drawer>,
    );
    expect(screen.getByText('Links')).toBeVisible();
    expect(container).toContainElement(screen.getByText('Links'));
    expect(document.body).toHaveFocus();
  });

  it('slides in only if it has been closed', () => {
    const onEnter = vi.fn();
    const drawer = (open) => <Drawer open={open} SlideProps={{ onEnter }} />;
    render(drawer(true)).unmount();
    expect(onEnter).not.toHaveBeenCalled();
    render(drawer(false)).rerender(drawer(true));
    expect(onEnter).toHaveBeenCalledOnce();
  });

  it.each([
    ['ltr', 'left', 'right'],
    ['rtl', 'left', 'left'],
    ['rtl', 'bottom', 'up'],
  ])('in %s, slides from %s towards %s', (direction, anchor, expected) => {
    const transition = (props) => <p>{props.direction}</p>;
    render(
      <ThemeProvider theme={createTheme({ direction })}>
        <Drawer variant="persistent" anchor={anchor} slots={{ transition }} />
      </ThemeProvider>,
    );
    expect(screen.getByRole('paragraph')).toHaveTextContent(expected);
  });
});
