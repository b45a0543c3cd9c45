import { captureConsole } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import ClickAwayListener from '.';

describe('ClickAwayListener', () => {
  it("reports outside clicks, and keeps its child's ref and handler", async () => {
    const [onClickAway, onClick, ref] = [vi.fn(), vi.fn(), createRef()];
    render(
      <ClickAwayListener onClickAway={onClickAway}>
        <button ref={ref} onClick={onClick} />
      </ClickAwayListener>,
    );
    await userEvent.click(screen.getByRole('button'));
    await userEvent.click(document.body);
    expect(ref.current).toBe(screen.getByRole('button'));
    expect(onClick).toHaveBeenCalledOnce();
    expect(onClickAway).toHaveBeenCalledOnce();
  });

  it('warns of a child that takes no ref', () => {
    const messages = captureConsole();
    const NoRef = () => <p />;
    render(
      <ClickAwayListener onClickAway={() => {}}>
        <NoRef />
      </ClickAwayListener>,
    );
    expect(messages.join()).toMatch(/ClickAwayListener got no DOM element.*forwardRef/);
  });
});
