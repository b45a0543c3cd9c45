import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import BottomNavigation, { bottomNavigationClasses } from '.';
import Action, { bottomNavigationActionClasses as classes } from '../BottomNavigationAction';

describeConformance(<BottomNavigation />, {
  name: 'MuiBottomNavigation',
  classes: bottomNavigationClasses,
  tag: 'div',
});
describeConformance(<Action label="A" />, {
  name: 'MuiBottomNavigationAction',
  classes,
  tag: 'button',
  parts: ['label'],
  slots: ['root', 'label'],
});

const namesWith = (className) =>
  screen
    .getAllByRole('button')
    .filter((button) => button.classList.contains(className))
    .map((button) => button.textContent);
const Pair = () => (
  <>
    <Action label="B" />
    <Action label="C" />
  </>
);

describe('BottomNavigation', () => {
  it('numbers actions through fragments and wrappers, and reports every press', async () => {
    const onChange = vi.fn();
    render(
      <BottomNavigation value={2} onChange={onChange}>
        <>
          <Action label="A" value="a" />
          <Pair />
        </>
        <Action label="D" />
      </BottomNavigation>,
    );
    expect(namesWith(classes.selected)).toEqual(['C']);
    for (const button of screen.getAllByRole('button')) await userEvent.click(button);
    expect(onChange.mock.calls.map(([, value]) => value)).toEqual(['a', 1, 2, 3]);
  });

  it.each([
    [false, ['C', 'D']],
    [true, ['D']],
  ])('with showLabels=%s hides the labels of %j', (showLabels, hidden) => {
    render(
      <BottomNavigation value={0} showLabels={showLabels}>
        <Pair />
        <Action label="D" showLabel={false} />
        <Action label="E" showLabel />
      </BottomNavigation>,
    );
    expect(namesWith(classes.iconOnly)).toEqual(hidden);
  });
});
