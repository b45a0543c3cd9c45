import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import List, { listClasses } from '.';
import ListItem, { listItemClasses } from '../ListItem';
import ListItemAvatar, { listItemAvatarClasses } from '../ListItemAvatar';
import ListItemButton, { listItemButtonClasses } from '../ListItemButton';
import ListItemIcon, { listItemIconClasses } from '../ListItemIcon';
import ListItemSecondaryAction, { listItemSecondaryActionClasses } from '../ListItemSecondaryAction';
import ListItemText, { listItemTextClasses } from '../ListItemText';
import ListSubheader, { listSubheaderClasses } from '../ListSubheader';
import Typography from '../Typography';

describeConformance(<List />, { name: 'MuiList', classes: listClasses, tag: 'ul' });
describeConformance(<ListItem secondaryAction="x" />, {
  name: 'MuiListItem',
  classes: listItemClasses,
  tag: 'li',
  slots: ['root', 'secondaryAction'],
});
describeConformance(<ListItemAvatar />, { name: 'MuiListItemAvatar', classes: listItemAvatarClasses, tag: 'div' });
describeConformance(<ListItemButton />, { name: 'MuiListItemButton', classes: listItemButtonClasses, tag: 'div' });
describeConformance(<ListItemIcon />, { name: 'MuiListItemIcon', classes: listItemIconClasses, tag: 'div' });
describeConformance(<ListItemSecondaryAction />, {
  name: 'MuiListItemSecondaryAction',
  classes: listItemSecondaryActionClasses,
  tag: 'div',
});
describeConformance(<ListItemText primary="a" secondary="b" />, {
  name: 'MuiListItemText',
  classes: listItemTextClasses,
  tag: 'div',
  parts: ['primary', 'secondary'],
  slots: ['root', 'primary', 'secondary'],
});
describeConformance(<ListSubheader />, { name: 'MuiListSubheader', classes: listSubheaderClasses, tag: 'li' });

describe('List', () => {
  it('hands its density, and a row its alignment, to the parts inside', () => {
    render(
      <List dense subheader={<ListSubheader>Mail</ListSubheader>}>
        <ListItem disablePadding>
          <ListItemButton alignItems="flex-start">
            <ListItemIcon>icon</ListItemIcon>
            <ListItemText primary="Inbox" />
          </ListItemButton>
        </ListItem>
      </List>,
    );
    const [subheader, row] = screen.getAllByRole('listitem');
    expect(subheader).toHaveTextContent('Mail');
    expect(row).toHaveClass(listItemClasses.dense);
    expect(screen.getByRole('button')).toHaveClass(listItemButtonClasses.dense);
    expect(screen.getByText('icon')).toHaveClass(listItemIconClasses.alignItemsFlexStart);
    expect(screen.getByText('Inbox')).toHaveClass('MuiTypography-body2');
  });
});

describe('ListItem', () => {
  it('puts a ListItemSecondaryAction child beside the row, in a container', () => {
    const ref = createRef<HTMLLIElement>();
    render(
      <ListItem ref={ref} ContainerProps={{ className: 'mine' }}>
        Inbox
        <ListItemSecondaryAction>Delete</ListItemSecondaryAction>
        {false}
      </ListItem>,
    );
    expect(ref.current).toBe(screen.getByRole('listitem'));
    expect(ref.current).toHaveClass(listItemClasses.container, 'mine');
    expect([...ref.current.children]).toEqual([screen.getByText('Inbox'), screen.getByText('Delete')]);
    expect(screen.getByText('Inbox')).toHaveClass(listItemClasses.secondaryAction);
  });
});

describe('ListItemButton', () => {
  it('takes the focus when autoFocus turns true, and acts on Enter', async () => {
    const onClick = vi.fn();
    const { rerender } = render(<ListItemButton onClick={onClick} />);
    rerender(<ListItemButton onClick={onClick} autoFocus />);
    await userEvent.keyboard('{Enter}');
    expect(onClick).toHaveBeenCalledOnce();
  });

  it.each([{ href: '/inbox' }, { to: '/inbox' }])('is a link with %o', (props) => {
    render(<ListItemButton {...props} />);
    expect(screen.getByRole('link')).toHaveAttribute('href', '/inbox');
  });
});

describe('ListItemText', () => {
  it.each([
    [{ primary: 0 }, ['span']],
    [{ children: 'a', secondary: 'b' }, ['span', 'p']],
    [{ primary: <Typography component="h2">a</Typography> }, ['h2']],
    [{ primary: 'a', primaryTypographyProps: { variant: 'h6' } }, ['h6']],
    [{ primary: 'a', secondary: 'b', disableTypography: true }, []],
  ] as const)('renders case %# as its own elements', (props, tags) => {
    const { container } = render(<ListItemText {...props} />);
    expect([...container.firstElementChild.querySelectorAll('*')].map((line) => line.localName)).toEqual(tags);
  });
});
