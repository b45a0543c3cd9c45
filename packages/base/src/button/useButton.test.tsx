import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { skipBuiltInHandler } from '../primitives/mergeProps';
import { useButton } from '.';

function Button({ as: Tag = 'button', disabled, focusableWhenDisabled, children = 'Go', ...props }) {
  const { getRootProps, focusVisible } = useButton({ elementType: Tag, disabled, focusableWhenDisabled });
  return (
    <Tag {...getRootProps(props)} data-ring={focusVisible}>
      {children}
    </Tag>
  );
}

const Wrapped = (props) => <button {...props} />;

describe('useButton', () => {
  it.each(['button', 'div', 'a', 'svg', Wrapped])('clicks element %# once for each of Enter and Space', async (as) => {
    const onClick = vi.fn();
    render(
      <div onClick={onClick}>
        <Button as={as} />
      </div>,
    );
    await userEvent.tab();
    await userEvent.keyboard('{Enter}');
    expect(onClick).toHaveBeenCalledTimes(1);
    await userEvent.keyboard(' ');
    expect(onClick).toHaveBeenCalledTimes(2);
    expect(onClick.mock.calls.map(([event]) => event.type)).toEqual(['click', 'click']);
  });

  it('does not click for a Space that was pressed elsewhere', async () => {
    const user = userEvent.setup();
    const onClick = vi.fn();
    render(<Button as="div" onClick={onClick} />);
    await user.keyboard('[Space>]');
    await user.tab();
    await user.keyboard('[/Space]');
    expect(onClick).not.toHaveBeenCalled();
  });

  it('leaves keys to a text field inside it', async () => {
    const onClick = vi.fn();
    render(
      <Button as="div" onClick={onClick}>
        <input />
      </Button>,
    );
    await userEvent.tab();
    await userEvent.tab();
    await userEvent.keyboard('a b{Enter}');
    expect(screen.getByRole('textbox')).toHaveValue('a b');
    expect(onClick).not.toHaveBeenCalled();
  });

  it.each([[skipBuiltInHandler], [(event) => event.preventDefault()]])(
    "lets the user's key handler cancel the click",
    async (onKeyDown) => {
      const onClick = vi.fn();
      render(<Button as="div" onClick={onClick} onKeyDown={onKeyDown} />);
      await userEvent.tab();
      await userEvent.keyboard('{Enter} ');
      expect(onClick).not.toHaveBeenCalled();
    },
  );

  it.each([
    [undefined, 0],
    ['menuitem', 1],
  ])('gives Space on a link with the role %s %i clicks', async (role, clicks) => {
    const onClick = vi.fn();
    render(<Button as="a" href="#here" role={role} onClick={onClick} />);
    await userEvent.tab();
    await userEvent.keyboard(' ');
    expect(onClick).toHaveBeenCalledTimes(clicks);
  });

  it.each(['button', 'div'])('keeps a disabled %s focusable on request, but inert', async (as) => {
    const onClick = vi.fn();
    render(<Button as={as} disabled focusableWhenDisabled onClick={onClick} />);
    await userEvent.tab();
    await userEvent.keyboard('{Enter}');
    await userEvent.click(screen.getByRole('button'));
    expect(screen.getByRole('button')).toHaveFocus();
    expect(screen.getByRole('button')).toHaveAttribute('aria-disabled', 'true');
    expect(onClick).not.toHaveBeenCalled();
  });

  it('drops the focus ring when it is disabled', async () => {
    const { rerender } = render(<Button />);
    await userEvent.tab();
    expect(screen.getByText('Go')).toHaveAttribute('data-ring', 'true');
    rerender(<Button disabled />);
    expect(screen.getByText('Go')).toHaveAttribute('data-ring', 'false');
  });
});
