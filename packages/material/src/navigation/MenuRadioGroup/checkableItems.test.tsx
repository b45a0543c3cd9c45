import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import MenuRadioGroup, { menuRadioGroupClasses } from '.';
import MenuCheckboxItem, { menuCheckboxItemClasses } from '../MenuCheckboxItem';
import MenuGroup, { menuGroupClasses } from '../MenuGroup';
import MenuList from '../MenuList';
import MenuRadioItem, { menuRadioItemClasses } from '../MenuRadioItem';

const item = { tag: 'li', parts: ['indicator'], slots: ['indicator'] };
const group = { tag: 'li', parts: ['list', 'label'], slots: ['list', 'label'] };
const InGroup = ({ children }) => <MenuRadioGroup component="div">{children}</MenuRadioGroup>;

describeConformance(<MenuCheckboxItem />, { name: 'MuiMenuCheckboxItem', classes: menuCheckboxItemClasses, ...item });
describeConformance(<MenuRadioItem value="a" />, {
  name: 'MuiMenuRadioItem',
  classes: menuRadioItemClasses,
  wrapper: InGroup,
  ...item,
});
describeConformance(<MenuGroup label="a" />, { name: 'MuiMenuGroup', classes: menuGroupClasses, ...group });
describeConformance(<MenuRadioGroup label="a" />, {
  name: 'MuiMenuRadioGroup',
  classes: menuRadioGroupClasses,
  ...group,
});

describe('checkable items', () => {
  it('show a mark while checked', async () => {
    render(
      <MenuList autoFocusItem>
        <MenuGroup label="Show">
          <MenuCheckboxItem checkedIcon="on " icon="off ">
            Ruler
          </MenuCheckboxItem>
        </MenuGroup>
      </MenuList>,
    );
    expect(screen.getByRole('group', { name: 'Show' })).toHaveTextContent('off Ruler');
    await userEvent.keyboard(' ');
    expect(screen.getByRole('menuitemcheckbox', { checked: true })).toHaveTextContent('on Ruler');
    expect(screen.getByRole('menuitemcheckbox')).toHaveClass('Mui-checked');
  });

  it('report a value of any type to a parent that controls them', async () => {
    const onChange = vi.fn();
    render(
      <MenuList>
        <MenuRadioGroup aria-label="Zoom" value={1} onChange={onChange}>
          <MenuRadioItem value={1}>100%</MenuRadioItem>
          <MenuRadioItem value={2}>200%</MenuRadioItem>
        </MenuRadioGroup>
      </MenuList>,
    );
    await userEvent.click(screen.getByText('200%'));
    expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.anything(), 2);
    expect(screen.getByRole('group', { name: 'Zoom' })).toContainElement(
      screen.getByRole('menuitemradio', { name: '100%', checked: true }),
    );
  });
});
