import { describeConformance } from '@lamella/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import Avatar, { avatarClasses as classes } from '.';

describeConformance(<Avatar src="/a.png" alt="A" />, {
  name: 'MuiAvatar',
  classes,
  tag: 'div',
  parts: ['img'],
  slots: ['root', 'img'],
});

function watchLoads() {
  const images = [];
  vi.stubGlobal('Image', function Image() {
    images.push(this);
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  return images;
}

describe('Avatar', () => {
  it.each([
    [{ alt: 'Team', children: 'TM' }, 'TM'],
    [{ alt: 'Team', children: 0 }, '0'],
    [{ alt: 'Team' }, 'T'],
    [{ alt: '𠮷 team' }, '𠮷'],
  ])('replaces a broken picture, given %o', (props, text) => {
    const { container } = render(<Avatar src="/a.png" {...props} />);
    fireEvent.error(screen.getByRole('img'));
    expect(container.textContent).toBe(text);
    expect(container.firstChild).toHaveClass(classes.colorDefault);
  });

  it('shows an icon when it has nothing else', () => {
    render(<Avatar alt="Team" />);
    expect(screen.getByTestId('PersonIcon')).toHaveClass(classes.fallback);
  });

  it('notices a failure that its element missed, and tries a new source', () => {
    const images = watchLoads();
    const { rerender } = render(<Avatar src="/a.png" alt="Team" imgProps={{ referrerPolicy: 'no-referrer' }} />);
    expect(images).toMatchObject([{ src: '/a.png', referrerPolicy: 'no-referrer' }]);
    act(() => images[0].onerror());
    expect(screen.queryByRole('img')).toBeNull();
    rerender(<Avatar src="/b.png" alt="Team" />);
    expect(screen.getByRole('img')).toHaveAttribute('src', '/b.png');
  });

  it('leaves a lazy picture for the browser to fetch', () => {
    const images = watchLoads();
    render(<Avatar src="/a.png" alt="Team" slotProps={{ img: { loading: 'lazy' } }} />);
    expect(images).toEqual([]);
  });
});
