import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useImperativeHandle } from 'react';
import { expect, it, vi } from 'vitest';
import { unstable_composeClasses } from '.';
import Button from '../buttons/Button';
import useLazyRipple from '../buttons/useLazyRipple';
import darkScrollbar from '../theme/darkScrollbar';
import DefaultPropsProvider from '../theme/DefaultPropsProvider';
import generateUtilityClass from './generateUtilityClass';

it("composes public classes with the user's", () => {
  const slots = { root: ['root', false, 'disabled'], icon: [] };
  expect(unstable_composeClasses(slots, (key) => generateUtilityClass('Tag', key), { root: 'mine' })).toEqual({
    root: 'Tag-root mine Mui-disabled',
    icon: '',
  });
});

it('colours scrollbars as asked', () => {
  expect(darkScrollbar({ track: 'black', thumb: 'grey', active: 'white' })).toMatchObject({
    scrollbarColor: 'grey black',
    '&::-webkit-scrollbar-thumb:hover, & *::-webkit-scrollbar-thumb:hover': { backgroundColor: 'white' },
  });
});

it('gives default props to a subtree', () => {
  render(
    <DefaultPropsProvider value={{ MuiButton: { disabled: true } }}>
      <Button />
    </DefaultPropsProvider>,
  );
  expect(screen.getByRole('button')).toBeDisabled();
});

it('mounts a lazy ripple at its first action, and then performs that action', async () => {
  const start = vi.fn();
  function Ripple({ actions }) {
    useImperativeHandle(actions, () => ({ start }));
    return <hr />;
  }
  function Pressable() {
    const ripple = useLazyRipple();
    return <button onClick={() => ripple.start()}>{ripple.shouldMount && <Ripple actions={ripple.ref} />}</button>;
  }
  render(<Pressable />);
  expect(screen.getByRole('button')).toBeEmptyDOMElement();
  await userEvent.click(screen.getByRole('button'));
  expect(start).toHaveBeenCalledOnce();
});
