import { describeConformance } from '@lamella/testing';
import { render, screen, waitFor } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import Backdrop, { backdropClasses as classes } from '.';

describeConformance(<Backdrop open />, { name: 'MuiBackdrop', classes, tag: 'div', slots: ['root'] });

it('Backdrop gives transition props to its transition, and hides when closed', async () => {
  const onExited = vi.fn();
  const backdrop = (open) => (
    <Backdrop open={open} transitionDuration={1} onExited={onExited}>
      Wait
    </Backdrop>
  );
  const { rerender } = render(backdrop(true));
  expect(screen.getByText('Wait').style.transition).toContain('opacity 1ms');
  rerender(backdrop(false));
  await waitFor(() => expect(onExited).toHaveBeenCalledOnce());
  expect(screen.getByText('Wait')).not.toBeVisible();
});
