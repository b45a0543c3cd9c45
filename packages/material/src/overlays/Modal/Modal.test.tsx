import { captureConsole, describeConformance } from '@lamella/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Component, useLayoutEffect, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import Modal, { modalClasses as classes, ModalManager } from '.';
import Fade from '../../transitions/Fade';

const content = <div role="dialog">Content</div>;
const root = () => document.querySelector(`.${classes.root}`);

describeConformance(<Modal open>{content}</Modal>, {
  name: 'MuiModal',
  classes,
  tag: 'div',
  parts: ['backdrop'],
  slots: ['root', 'backdrop'],
});

describe('Modal', () => {
  it("closes on Escape after the user's handler, and keeps the key from its ancestors", async () => {
    const calls = [];
    render(
      <div onKeyDown={() => calls.push('ancestor')}>
        <Modal open onKeyDown={() => calls.push('own')} onClose={(_, reason) => calls.push(reason)}>
          {content}
        </Modal>
      </div>,
    );
    await userEvent.keyboard('{Escape}');
    expect(calls).toEqual(['own', 'escapeKeyDown']);
  });

  it('with disableEscapeKeyDown, closes neither itself nor the modal below', async () => {
    const onClose = vi.fn();
    render(
      <Modal open onClose={onClose}>
        <div>
          <Modal open onClose={onClose} disableEscapeKeyDown>
            {content}
          </Modal>
        </div>
      </Modal>,
    );
    await userEvent.keyboard('{Escape}');
    expect(onClose).not.toHaveBeenCalled();
  });

  it('takes the deprecated backdrop props', () => {
    const [onClick, onClose] = [vi.fn(), vi.fn()];
    render(
      <Modal open onClose={onClose} BackdropProps={{ onClick, title: 'Behind' }}>
        {content}
      </Modal>,
    );
    fireEvent.click(screen.getByTitle('Behind'));
    expect(onClick).toHaveBeenCalledOnce();
    expect(onClose).toHaveBeenCalledWith(expect.anything(), 'backdropClick');
  });

  it('stays in the document, hidden, with keepMounted', () => {
    const { container } = render(
      <Modal open={false} keepMounted>
        {content}
      </Modal>,
    );
    expect(root()).toHaveClass(classes.hidden);
    expect(root()).toHaveAttribute('aria-hidden', 'true');
    expect(container).not.toHaveAttribute('aria-hidden');
  });

  it.each([true, false])('waits for its transition; closeAfterTransition: %s', (closeAfterTransition) => {
    vi.useFakeTimers();
    const onTransitionExited = vi.fn();
    const modal = (open) => (
      <Modal {...{ open, closeAfterTransition, onTransitionExited }}>
        <Fade in={open} timeout={100}>
          {content}
        </Fade>
      </Modal>
    );
    const { rerender } = render(modal(false));
    rerender(modal(true));
    rerender(modal(false));
    expect(root()).not.toBeNull();
    expect(document.body.style.overflow === 'hidden').toBe(closeAfterTransition);
    expect(screen.queryByRole('dialog') !== null).toBe(closeAfterTransition);
    act(() => vi.advanceTimersByTime(100));
    expect(root()).toBeNull();
    expect(document.body.style.overflow).toBe('');
    expect(onTransitionExited).toHaveBeenCalledOnce();
  });

  it('goes when it is closed before its transition has mounted', () => {
    function Flash() {
      const [open, setOpen] = useState(true);
      useLayoutEffect(() => setOpen(false), []);
      return (
        <Modal open={open}>
          <Fade in={open}>{content}</Fade>
        </Modal>
      );
    }
    render(<Flash />);
    expect(root()).toBeNull();
  });

  it('locks and hides within its container only', () => {
    const { container: page } = render(
      <section>
        <p>Beside</p>
      </section>,
    );
    render(
      <Modal open container={page.firstChild}>
        {content}
      </Modal>,
    );
    expect([page.firstChild.style.overflow, document.body.style.overflow]).toEqual(['hidden', '']);
    expect(screen.getByText('Beside')).toHaveAttribute('aria-hidden', 'true');
    expect(page).not.toHaveAttribute('aria-hidden');
  });

  const NoRef = () => content;
  class Instance extends Component {
    render = () => content;
  }
  it.each([<NoRef />, <Instance />, <>{content}</>])(
    'warns of a child that takes no ref, and still holds the focus (%#)',
    (child) => {
      const messages = captureConsole();
      render(<Modal open>{child}</Modal>);
      expect(messages.join()).toMatch(/Modal got no DOM element.*forwardRef/);
      expect(root()).toHaveFocus();
    },
  );
});

describe('ModalManager', () => {
  it('stacks modals, and restores the container in any order', () => {
    const { container } = render(
      <>
        <p>Page</p>
        <p>One</p>
        <p>Two</p>
      </>,
    );
    const [one, two] = ['One', 'Two'].map((text) => ({ mount: container, modalRef: screen.getByText(text) }));
    const manager = new ModalManager();
    expect([one, two, one].map((modal) => manager.add(modal, container))).toEqual([0, 1, 0]);
    for (const modal of [one, two]) manager.mount(modal, {});
    expect(manager.isTopModal(two)).toBe(true);
    expect(screen.getByRole('paragraph')).toBe(two.modalRef);
    manager.remove(one);
    expect(container.style.overflow).toBe('hidden');
    manager.remove(two);
    expect(container.style.overflow).toBe('');
    expect(screen.getByText('Page')).not.toHaveAttribute('aria-hidden');
  });
});
