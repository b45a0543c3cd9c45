import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it } from 'vitest';
import { SpeedDialContext, useSpeedDial, useSpeedDialAction } from '.';

function Action(props) {
  const { getRootProps, turn } = useSpeedDialAction();
  return <button {...getRootProps(props)} data-turn={turn} />;
}
const Wrapped = (props) => (
  <span>
    <Action {...props} />
  </span>
);

function Dial(props) {
  const dial = useSpeedDial(props);
  return (
    <div {...dial.getRootProps()}>
      <button {...dial.getTriggerProps()}>+</button>
      <div {...dial.getMenuProps()}>
        <SpeedDialContext.Provider value={dial.context}>
          <Action>a</Action>
          <>
            <Action disabled>b</Action>
            <Wrapped>c</Wrapped>
          </>
        </SpeedDialContext.Provider>
      </div>
    </div>
  );
}

function mount() {
  const log = [];
  render(
    <Dial onOpen={(_, reason) => log.push(`open ${reason}`)} onClose={(_, reason) => log.push(`close ${reason}`)} />,
  );
  return log;
}
const expanded = (state) => screen.findByRole('button', { expanded: state });

describe('useSpeedDial', () => {
  it('opens on focus and hover, and closes when they end', async () => {
    const log = mount();
    await userEvent.tab();
    await expanded(true);
    await userEvent.tab();
    await userEvent.hover(await expanded(false));
    await userEvent.unhover(await expanded(true));
    expect(log).toEqual(['open focus', 'close blur', 'open mouseEnter', 'close mouseLeave']);
  });

  it.each([
    ['Up Up Up Down Down Down', 'acca++'],
    ['Right Up Right Left', 'aaca'],
  ])('leads outwards by the first arrow, through fragments and wrappers: %s', async (arrows, expected) => {
    const log = mount();
    await userEvent.tab();
    await expanded(true);
    let visited = '';
    for (const arrow of arrows.split(' ')) {
      await userEvent.keyboard(`{Arrow${arrow}}`);
      visited += document.activeElement.textContent;
    }
    expect([visited, log]).toEqual([expected, ['open focus']]);
  });

  it('returns to the button on Escape and stays closed, then opens again on Enter', async () => {
    const log = mount();
    await userEvent.tab();
    await expanded(true);
    await userEvent.keyboard('{End}');
    expect(screen.getByText('c')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    expect(await expanded(false)).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    await waitFor(() => expect(log).toEqual(['open focus', 'close escapeKeyDown', 'open toggle']));
  });

  it('gives the nearest action the first turn to open and the last to close', () => {
    const turns = () =>
      screen
        .getAllByRole('menuitem')
        .map((item) => item.dataset.turn)
        .join('');
    const { rerender } = render(<Dial open />);
    expect(turns()).toBe('012');
    rerender(<Dial open={false} />);
    expect(turns()).toBe('321');
  });
});
