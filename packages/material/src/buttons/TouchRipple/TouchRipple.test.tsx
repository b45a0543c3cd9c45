import TouchRipple from '@lamella/material/ButtonBase/TouchRipple';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef } from 'react';
import { expect, it } from 'vitest';

it('ripples in any element, from start to stop', async () => {
  const actions = createRef();
  render(
    <article onMouseDown={(event) => actions.current.start(event)} onMouseUp={(event) => actions.current.stop(event)}>
      <TouchRipple ref={actions} />
    </article>,
  );
  const user = userEvent.setup();
  const target = screen.getByRole('article');
  await user.pointer({ keys: '[MouseLeft>]', target });
  expect(target.querySelectorAll('.MuiTouchRipple-ripple')).toHaveLength(1);
  await user.pointer('[/MouseLeft]');
  await waitFor(() => expect(target.querySelector('.MuiTouchRipple-ripple')).toBeNull());
});
