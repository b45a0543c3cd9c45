import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { TabsContext, useTab, useTabs } from '.';

function Tab({ children, ...options }) {
  return <button {...useTab(options).getRootProps()}>{children}</button>;
}

function Tabs({ children = null, dir = undefined, ...options }) {
  const { context, getListProps, getPanelProps } = useTabs(options);
  return (
    <TabsContext.Provider value={context}>
      <div {...getListProps({ style: { direction: dir } })}>
        <Tab>A</Tab>
        <Tab disabled>B</Tab>
        <span>
          <Tab>C</Tab>
        </span>
        <Tab value="the last">D</Tab>
        {children}
      </div>
      {[0, 1, 2, 'the last'].map((value) => (
        <div key={value} {...getPanelProps(value)} />
      ))}
    </TabsContext.Provider>
  );
}

const tab = (name) => screen.getByRole('tab', { name });

describe('useTabs', () => {
  it('shows the panel of the tab that is clicked, and reports only changes', async () => {
    const onChange = vi.fn();
    render(<Tabs defaultValue={2} onChange={onChange} />);
    expect(screen.getByRole('tabpanel', { name: 'C' }).id).toBe(tab('C').getAttribute('aria-controls'));
    await userEvent.dblClick(tab('D'));
    expect(screen.getByRole('tabpanel')).toHaveAccessibleName('D');
    expect(onChange.mock.calls).toEqual([[expect.anything(), 'the last', 'click']]);
  });

  it.each([
    [{}, '{ArrowRight}', 'C'],
    [{}, '{ArrowLeft}', 'D'],
    [{}, '{End}', 'D'],
    [{}, '{End}{Home}', 'A'],
    [{}, '{ArrowDown}', 'A'],
    [{}, '{Alt>}{ArrowRight}', 'A'],
    [{ dir: 'rtl' }, '{ArrowLeft}', 'C'],
    [{ orientation: 'vertical' }, '{ArrowDown}{ArrowRight}', 'C'],
  ])('with %o, %s moves focus to %s without selecting', async (options, keys, name) => {
    render(<Tabs defaultValue={0} {...options} />);
    await userEvent.keyboard(`{Tab}${keys}`);
    expect(tab(name)).toHaveFocus();
    expect(screen.getByRole('tab', { selected: true })).toBe(tab('A'));
  });

  it('can select on focus', async () => {
    const onChange = vi.fn();
    render(<Tabs defaultValue={0} selectionFollowsFocus onChange={onChange} />);
    await userEvent.keyboard('{Tab}{ArrowRight}');
    expect(onChange.mock.calls).toEqual([[expect.anything(), 2, 'focus']]);
  });

  it.each([
    [2, 'C'],
    [false, 'A'],
    [1, 'A'],
  ])('has one tab stop with the value %s', (value, name) => {
    render(<Tabs value={value} />);
    expect(screen.getAllByRole('tab').filter((element) => element.tabIndex === 0)).toEqual([tab(name)]);
  });

  it('leaves its keys to a field in the list', async () => {
    render(
      <Tabs>
        <input />
      </Tabs>,
    );
    await userEvent.type(screen.getByRole('textbox'), 'b{Home}a');
    expect(screen.getByRole('textbox')).toHaveValue('ab');
  });
});
