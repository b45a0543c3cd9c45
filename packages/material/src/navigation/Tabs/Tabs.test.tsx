import { captureConsole, describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import Tabs, { tabsClasses } from '.';
import Tab, { tabClasses } from '../Tab';
import TabScrollButton, { tabScrollButtonClasses } from '../TabScrollButton';

describeConformance(
  <Tabs value={0} variant="scrollable" scrollButtons>
    <Tab label="A" />
  </Tabs>,
  {
    name: 'MuiTabs',
    classes: tabsClasses,
    tag: 'div',
    parts: ['scroller', 'list', 'flexContainer', 'indicator', 'scrollButtons'],
    slots: ['root', 'scroller', 'list', 'indicator', 'scrollbar'],
  },
);
describeConformance(<Tab label="A" icon={<i />} />, {
  name: 'MuiTab',
  classes: tabClasses,
  tag: 'button',
  parts: ['icon', 'iconWrapper'],
});
describeConformance(<TabScrollButton direction="left" orientation="vertical" />, {
  name: 'MuiTabScrollButton',
  classes: tabScrollButtonClasses,
  tag: 'div',
  slots: ['startScrollButtonIcon'],
});

const tab = (name) => screen.getByRole('tab', { name });
const selected = () => screen.queryAllByRole('tab', { selected: true }).map((element) => element.textContent);
const LinkTab = (props) => <Tab component="a" href="#" aria-current={props.selected && 'page'} {...props} />;
const Pair = () => (
  <>
    <Tab label="C" />
    <Tab label="D" />
  </>
);

function Example({ children, initial = 0, onChange = undefined }) {
  const [value, setValue] = useState(initial);
  const change = (...args) => {
    setValue(args[1]);
    onChange?.(...args);
  };
  return (
    <Tabs value={value} onChange={change}>
      {children}
    </Tabs>
  );
}

describe('Tabs', () => {
  it('numbers tabs through fragments and wrappers', async () => {
    const onChange = vi.fn();
    render(
      <Example initial={4} onChange={onChange}>
        <>
          <Tab label="A" />
          {null}
          <Tab label="B" />
        </>
        <Pair />
        <LinkTab label="E" />
      </Example>,
      { wrapper: StrictMode },
    );
    for (const [index, name] of [...'ABCDE'].entries()) {
      await userEvent.click(tab(name));
      expect(onChange).toHaveBeenLastCalledWith(expect.anything(), index);
      expect(selected()).toEqual([name]);
    }
    expect(tab('E')).toHaveAttribute('aria-current', 'page');
  });

  it('renumbers when a wrapper adds a tab by itself', async () => {
    function Growing() {
      const [grown, setGrown] = useState(false);
      return [<Tab key="a" label="A" onClick={() => setGrown(true)} />, grown && <Tab key="b" label="B" />];
    }
    render(
      <Tabs value={1}>
        <Growing />
        <Tab label="Z" />
      </Tabs>,
    );
    expect(selected()).toEqual(['Z']);
    await userEvent.click(tab('A'));
    expect(selected()).toEqual(['B']);
  });

  it('counts a child that is no tab, and passes over it with the arrows', async () => {
    render(
      <Example>
        <Tab label="A" />
        <hr />
        <LinkTab label="B" />
      </Example>,
    );
    await userEvent.keyboard('{Tab}{ArrowRight} ');
    expect(selected()).toEqual(['B']);
  });

  it('calls onClick after onChange', async () => {
    const calls = [];
    render(
      <Tabs value={false} onChange={() => calls.push('change')}>
        <Tab label="A" onClick={() => calls.push('click')} />
      </Tabs>,
    );
    await userEvent.click(tab('A'));
    expect(calls).toEqual(['change', 'click']);
  });

  it('marks the selected tab in server markup, with the indicator inside it', () => {
    const page = document.createElement('div');
    page.innerHTML = renderToString(
      <Tabs value={1}>
        <Tab label="A" />
        <Tab label="B" />
      </Tabs>,
    );
    expect([...page.querySelectorAll('[role=tab]')].map((element) => element.getAttribute('aria-selected'))).toEqual([
      'false',
      'true',
    ]);
    expect(page.querySelector(`[aria-selected=true] > .${tabsClasses.indicator}`)).not.toBeNull();
  });

  it('warns once of a value that matches no tab, and stays reachable', async () => {
    const messages = captureConsole();
    const tabs = () => (
      <Tabs value="1">
        <Tab value="one" label="A" />
        <Pair />
      </Tabs>
    );
    const { rerender } = render(tabs(), { wrapper: StrictMode });
    await userEvent.tab();
    rerender(tabs());
    expect(tab('A')).toHaveFocus();
    expect(messages).toEqual([
      'Lamella: Tabs has the `value` "1", which matches none of its tabs. Pass one of "one", 1, 2, or false to select no tab.',
    ]);
  });

  it('warns that scrollable tabs cannot be centred', () => {
    const messages = captureConsole();
    render(<Tabs centered variant="scrollable" />);
    expect(messages).toEqual([expect.stringContaining('cannot be `centered`')]);
  });

  it('takes the deprecated props and the icon slots', () => {
    const Arrow = ({ id }) => <i data-testid={id} />;
    render(
      <Tabs
        variant="scrollable"
        scrollButtons
        slots={{ StartScrollButtonIcon: Arrow, endScrollButtonIcon: Arrow }}
        slotProps={{ startScrollButtonIcon: { id: 'start' }, endScrollButtonIcon: () => ({ id: 'end' }) }}
        TabIndicatorProps={{ title: 'line' }}
        TabScrollButtonProps={{ title: 'scroll' }}
      />,
    );
    expect(screen.getAllByTitle('scroll').map((button) => button.firstChild.dataset.testid)).toEqual(['start', 'end']);
    expect(screen.getByTitle('line')).toHaveClass(tabsClasses.indicator);
  });

  it('has an action that measures again', async () => {
    const action = createRef();
    render(
      <Tabs action={action} value={0}>
        <Tab label="A" onClick={() => action.current.updateIndicator()} />
      </Tabs>,
    );
    tab('A').getBoundingClientRect = () => new DOMRect(30, 0, 70, 48);
    await userEvent.click(tab('A'));
    expect(document.querySelector(`.${tabsClasses.indicator}`)).toHaveStyle({ left: '30px', width: '70px' });
  });
});
