import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, it } from 'vitest';
import Radio, { radioClasses as classes } from '.';

describeConformance(<Radio />, {
  name: 'MuiRadio',
  classes,
  tag: 'span',
  slots: ['root', 'input'],
});

it('Radio shows its own icons', async () => {
  const { container } = render(<Radio icon={<i>off</i>} checkedIcon={<i>on</i>} />);
  expect(container.textContent).toBe('off');
  await userEvent.click(screen.getByRole('radio'));
  expect(container.textContent).toBe('on');
});
