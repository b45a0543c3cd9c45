import { captureConsole, describeConformance } from '@lamella/testing';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, forwardRef, StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import Popover, { popoverClasses as classes, getOffsetLeft, getOffsetTop, PopoverPaper } from '.';
import Fade from '../../transitions/Fade';

const box = { top: 100, left: 200, width: 80, height: 40 };
const anchorAt = (rect) => ({ nodeType: 1, getBoundingClientRect: () => rect });
const Opened = (props) => <Popover open anchorEl={anchorAt(box)} children="Content" {...props} />;
const paper = () => screen.getByText('Content');
const backdrop = () => document.querySelector('.MuiModal-backdrop');
const corner = () => [paper().style.top, paper().style.left];

describeConformance(<Popover open anchorEl={() => document.body} />, {
  name: 'MuiPopover',
  classes,
  tag: 'div',
  parts: ['paper'],
  slots: ['paper'],
});

describe('Popover', () => {
  it.each([
    [{}, ['100px', '200px']],
    [{ anchorOrigin: { vertical: 'bottom', horizontal: 'center' } }, ['140px', '240px']],
    [{ transformOrigin: { vertical: 10, horizontal: -5 } }, ['90px', '205px']],
    [{ anchorReference: 'anchorPosition', anchorPosition: { top: 30, left: 50 } }, ['30px', '50px']],
    [{ anchorPosition: { top: 30, left: 50 } }, ['100px', '200px']],
    [{ anchorReference: 'none' }, ['', '']],
    [{ marginThreshold: 150 }, ['150px', '200px']],
    [{ marginThreshold: null, anchorOrigin: { vertical: -120, horizontal: 0 } }, ['-20px', '200px']],
  ])('is placed by %j', (props, expected) => {
    render(<Opened {...props} />, { wrapper: StrictMode });
    expect(corner()).toEqual(expected);
  });

  it.each([
    ['its action', {}, (action) => action.updatePosition()],
    ['a resize', {}, () => fireEvent.resize(window)],
    ['a scroll, without the lock', { disableScrollLock: true }, () => fireEvent.scroll(window)],
  ])('follows its anchor after %s', (_name, props, trigger) => {
    const rect = { ...box };
    const action = createRef();
    render(<Opened anchorEl={anchorAt(rect)} action={action} {...props} />);
    rect.top = 300;
    trigger(action.current);
    expect(corner()).toEqual(['300px', '200px']);
  });

  it('leaves from where it was, though the anchor is cleared', async () => {
    const { rerender } = render(<Opened transitionDuration={10} />);
    rerender(<Opened transitionDuration={10} open={false} anchorEl={null} />);
    expect(corner()).toEqual(['100px', '200px']);
    await waitFor(() => expect(screen.queryByText('Content')).toBeNull());
  });

  it('asks to close for Escape and for a click on its invisible backdrop', async () => {
    const onClose = vi.fn();
    render(<Opened onClose={onClose} BackdropProps={{ id: 'mine' }} />);
    expect(paper()).toHaveFocus();
    expect(backdrop()).toHaveClass('MuiBackdrop-invisible');
    expect(backdrop().id).toBe('mine');
    await userEvent.keyboard('{Escape}');
    await userEvent.click(backdrop());
    expect(onClose.mock.calls.map(([, reason]) => reason)).toEqual(['escapeKeyDown', 'backdropClick']);
  });

  it('neither measures, listens nor styles until it first opens', () => {
    const anchorEl = vi.fn();
    const paperProps = vi.fn();
    const listen = vi.spyOn(window, 'addEventListener');
    render(<Opened open={false} anchorEl={anchorEl} slotProps={{ paper: paperProps }} />);
    for (const spy of [anchorEl, paperProps]) expect(spy).not.toHaveBeenCalled();
    expect(listen.mock.calls.filter(([type]) => type === 'resize')).toEqual([]);
  });

  it('keeps its content with keepMounted, and places it on opening', () => {
    const { rerender } = render(<Opened open={false} keepMounted />);
    expect(paper()).not.toBeVisible();
    rerender(<Opened keepMounted />);
    expect(corner()).toEqual(['100px', '200px']);
  });

  it('gives `auto` only to a transition that knows it, and calls its callbacks', () => {
    const seen = vi.fn();
    const onEntering = vi.fn();
    const Custom = forwardRef((props, ref) => (seen(props.timeout), (<Fade {...props} ref={ref} />)));
    render(<Opened TransitionComponent={Custom} TransitionProps={{ onEntering }} />);
    expect(seen).toHaveBeenLastCalledWith(undefined);
    expect(onEntering).toHaveBeenCalledExactlyOnceWith(paper(), true);
  });

  it('exports its paper and its offsets', () => {
    render(<Opened slots={{ paper: PopoverPaper }} elevation={2} />);
    expect(paper()).toHaveStyle({ position: 'absolute' });
    expect(paper()).toHaveClass('MuiPaper-elevation2', classes.paper);
    expect([getOffsetTop(box, 'center'), getOffsetLeft(box, 'right')]).toEqual([20, 80]);
  });

  it.each([
    [{ anchorEl: document.createElement('div') }, /Popover got an anchor that is not in the document/],
    [{ anchorReference: 'anchorPosition' }, /Popover has .* but no `anchorPosition`/],
  ])('warns once of a bad anchor (%#), and still shows', async (props, message) => {
    const messages = captureConsole();
    const { rerender } = render(<Opened {...props} />, { wrapper: StrictMode });
    await act(async () => {});
    rerender(<Opened {...props} id="changed" />);
    expect(messages).toEqual([expect.stringMatching(message)]);
    expect(paper()).toBeInTheDocument();
  });
});
