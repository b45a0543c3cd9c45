import { captureConsole, describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import AvatarGroup, { avatarGroupClasses as classes } from '.';
import Avatar, { avatarClasses } from '../Avatar';

const avatars = [...'abcd'].map((letter) => <Avatar key={letter}>{letter}</Avatar>);

describeConformance(<AvatarGroup max={3}>{avatars}</AvatarGroup>, {
  name: 'MuiAvatarGroup',
  classes,
  tag: 'div',
  parts: ['avatar'],
  slots: ['surplus'],
});

describe('AvatarGroup', () => {
  it.each([
    [{}, 'dcba'],
    [{ max: 4 }, 'dcba'],
    [{ max: 3 }, '+2ba'],
    [{ total: 5 }, '+1dcba'],
    [{ total: 2 }, 'ba'],
    [{ total: 24, max: 2, renderSurplus: (count) => `(${count})` }, '(23)a'],
  ])('with %o shows %s', (props, text) => {
    expect(render(<AvatarGroup {...props}>{avatars}</AvatarGroup>).container.textContent).toBe(text);
  });

  it('counts through fragments and reaches avatars in wrappers', () => {
    const Member = () => <Avatar>w</Avatar>;
    const { container } = render(
      <AvatarGroup variant="square" max={7} componentsProps={{ additionalAvatar: { title: 'More' } }}>
        <Member />
        <>{avatars}</>
        <>{avatars}</>
      </AvatarGroup>,
    );
    expect(container.textContent).toBe('+3adcbaw');
    expect(screen.getByText('w')).toHaveClass(avatarClasses.square, classes.avatar);
    expect(screen.getByTitle('More')).toHaveClass(avatarClasses.square, classes.avatar);
  });

  it('warns of a max below 2, and uses 2', () => {
    const messages = captureConsole();
    expect(render(<AvatarGroup max={1}>{avatars}</AvatarGroup>).container.textContent).toBe('+3a');
    expect(messages).toEqual([expect.stringContaining('AvatarGroup got max={1}')]);
  });
});
