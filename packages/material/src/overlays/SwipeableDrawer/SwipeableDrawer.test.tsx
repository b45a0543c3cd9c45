import { describeConformance } from '@lamella/testing';
import { fireEvent, render, screen } from '@testing-library/react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import SwipeableDrawer from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';
import { drawerClasses as classes } from '../Drawer';

describeConformance(<SwipeableDrawer open />, {
  name: 'MuiDrawer',
  classes,
  tag: 'div',
  parts: ['paper'],
  slots: ['backdrop', 'paper', 'swipeArea'],
});

const paper = () => document.querySelector(`.${classes.paper}`);
const area = () => document.querySelector('.PrivateSwipeArea-root');

function setUp(props, wrapper) {
  const calls = [];
  render(
    <SwipeableDrawer
      onOpen={() => calls.push('open')}
      onClose={() => calls.push('close')}
      minFlingVelocity={Infinity}
      {...props}
    />,
    { wrapper },
  );
  Object.defineProperties(paper(), { clientWidth: { value: 200 }, clientHeight: { value: 200 } });
  return calls;
}

function swipe(target, axis, [first, ...others], end = fireEvent.touchEnd) {
  const at = (position) => [{ clientX: 0, clientY: 0, [axis]: position }];
  fireEvent.touchStart(target, { touches: at(first) });
  for (const position of others) fireEvent.touchMove(target, { touches: at(position) });
  end(target, { changedTouches: at(others.at(-1)) });
}

describe('SwipeableDrawer', () => {
  describe.each([
    ['left', 'clientX', [0, 20, 180]],
    ['right', 'clientX', [1000, 980, 820]],
    ['top', 'clientY', [0, 20, 180]],
    ['bottom', 'clientY', [700, 680, 520]],
  ])('at the %s', (anchor, axis, path) => {
    it('opens for a long swipe only', () => {
      const calls = setUp({ anchor });
      swipe(area(), axis, path.slice(0, 2));
      swipe(area(), axis, path, fireEvent.touchCancel);
      expect(calls).toEqual([]);
      swipe(area(), axis, path);
      expect(calls).toEqual(['open']);
    });

    it('asks to close, and goes back if it stays open', () => {
      const calls = setUp({ anchor, open: true });
      swipe(paper(), axis, path.toReversed());
      expect(calls).toEqual(['close']);
      expect(paper().style.transform).toBe('none');
    });
  });

  it('is pulled from the right on a right-to-left page', () => {
    document.dir = 'rtl';
    onTestFinished(() => document.documentElement.removeAttribute('dir'));
    const calls = setUp();
    swipe(area(), 'clientX', [1000, 980, 820]);
    expect(calls).toEqual(['open']);
  });

  it('snaps into place when motion is reduced', () => {
    const theme = createTheme({ motion: { reducedMotion: 'always' } });
    setUp({ open: true }, (props) => <ThemeProvider theme={theme} {...props} />);
    swipe(paper(), 'clientX', [180, 160, 150]);
    expect(paper().style).toMatchObject({ transform: 'none', transition: '' });
  });

  it.each([
    [false, -180],
    [true, -200],
  ])('with disableDiscovery %s, a touch puts it at %i', (disableDiscovery, offset) => {
    setUp({ disableDiscovery });
    fireEvent.touchStart(area(), { touches: [{ clientX: 0, clientY: 0 }] });
    expect(paper().style.transform).toBe(`translate(${offset}px, 0)`);
  });

  it.each([
    [false, []],
    [true, ['open']],
    [() => false, []],
  ])('with allowSwipeInChildren %s, a swipe on a child calls %o', (allowSwipeInChildren, expected) => {
    const calls = setUp({ allowSwipeInChildren, children: <p>Handle</p> });
    swipe(screen.getByText('Handle'), 'clientX', [0, 20, 180]);
    expect(calls).toEqual(expected);
  });

  it('leaves a touch to a child that claims it, and to a drawer inside', () => {
    const children = (
      <>
        <p onTouchStart={(event) => (event.defaultMuiPrevented = true)}>Map</p>
        <SwipeableDrawer open>Inner</SwipeableDrawer>
      </>
    );
    const calls = setUp({ open: true, children });
    for (const text of ['Map', 'Inner']) swipe(screen.getByText(text), 'clientX', [180, 160, 0]);
    expect(calls).toEqual([]);
  });

  it('styles its strip through slotProps', () => {
    render(<SwipeableDrawer slotProps={{ swipeArea: { sx: { top: 56 } } }} />);
    expect(area()).toHaveStyle({ position: 'fixed', top: '56px' });
  });

  it('has no strip with disableSwipeToOpen, and no touch listener while closed', () => {
    const add = vi.spyOn(document, 'addEventListener');
    setUp({ disableSwipeToOpen: true });
    expect(area()).toBeNull();
    expect(add.mock.calls.filter(([type]) => type.startsWith('touch'))).toEqual([]);
  });
});
