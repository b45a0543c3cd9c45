import { act, render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, describe, expect, it } from 'vitest';
import Album from './album/Template';
import Blog from './blog/Template';
import Dashboard from './dashboard/Template';
import Pricing from './pricing/Template';
import SignIn from './sign-in/Template';

// Asking whether each element is hidden takes jsdom longer than all the rest.
const get = (role, name?, scope = screen) => scope.getByRole(role, { name, hidden: true });
const all = (role, scope = screen) => scope.queryAllByRole(role, { hidden: true });
const press = (name) => userEvent.click(get('button', name));

async function fill(label, text) {
  await userEvent.tripleClick(screen.getByLabelText(label));
  await userEvent.paste(text);
}

describe('the dashboard', () => {
  const rows = () => all('rowheader', within(get('table', 'Shipments'))).map((cell) => cell.textContent);

  it('sorts, pages and filters the shipments', async () => {
    render(<Dashboard />);
    await press('Shipments');
    expect(get('heading', 'Shipments')).toHaveFocus();
    await press('Shipment');
    expect(get('columnheader', 'Shipment')).toHaveAttribute('aria-sort', 'ascending');
    await press('Go to next page');
    expect(rows()[0]).toBe('QS-2111');
    await fill('Search', 'gdansk sea');
    expect(rows()).toEqual(['QS-2103', 'QS-2124']);
    await fill('Search', 'bananas');
    expect(get('status')).toHaveTextContent('No shipment matches');
  });

  it('gives the chart as a table, and leads from a figure to its rows', async () => {
    render(<Dashboard />);
    await press('6 months');
    expect(all('rowheader', within(get('table', 'Tonnes a month')))).toHaveLength(6);
    await press(/^Delayed 5/);
    expect(rows()).toEqual(['QS-2137', 'QS-2129', 'QS-2121', 'QS-2113', 'QS-2105']);
  });
});

it('signs up, refuses a wrong password, and signs in', async () => {
  render(<SignIn />);
  await press('Create an account');
  await fill(/^Workspace/, 'Glacier survey');
  await fill(/^Email/, 'team@example.com');
  await press('Create the account');
  expect(get('textbox', 'Email')).toHaveFocus();
  expect(get('textbox', 'Email')).toHaveAccessibleDescription('This address has an account. Sign in instead.');
  await fill(/^Email/, 'glacier@example.com');
  await fill(/^Password/, 'blue ice ahead');
  await press('Create the account');
  await press('Sign out');

  await fill(/^Email/, 'Glacier@example.com');
  await fill(/^Password/, 'blue ice');
  await press('Show the password');
  await press('Sign in');
  expect(get('textbox', 'Password')).toHaveAccessibleDescription('This password does not go with this address.');
  await fill(/^Password/, 'blue ice ahead');
  await press('Sign in');
  expect(get('heading', 'You are signed in')).toHaveFocus();
});

it('prices the plans by seats and period, and starts one', async () => {
  render(<Pricing />);
  expect(get('region', 'Beacon')).toHaveTextContent('$720 a year for 5 seats');
  await userEvent.click(get('switch'));
  act(() => get('slider').focus());
  await userEvent.keyboard('{ArrowRight}');
  expect(get('region', 'Beacon')).toHaveTextContent('$90 a month for 6 seats');
  expect(get('button', 'Up to 5 seats')).toBeDisabled();
  await press('Choose Beacon');
  await userEvent.keyboard('ops@example.com{Enter}');
  expect(get('alert')).toHaveTextContent('Beacon is ready for ops@example.com.');
});

describe('the blog', () => {
  afterEach(() => history.replaceState(null, '', location.pathname));

  it('finds a note, opens it at its own address, and returns to it', async () => {
    render(<Blog />);
    await userEvent.click(get('tab', 'Wildlife'));
    await fill('Search the notes', 'Rainwater');
    expect(all('article')).toHaveLength(1);
    await userEvent.click(get('link', 'A pond in an old sink'));
    await waitFor(() => expect(screen.getByRole('heading', { level: 1, name: /A pond/ })).toHaveFocus());
    expect(location.hash).toBe('#a-pond-in-a-sink');
    await userEvent.click(get('link', 'All notes'));
    await waitFor(() => expect(get('link', 'A pond in an old sink')).toHaveFocus());
    await fill(/^Email/, 'plot@example.com');
    await press('Subscribe');
    expect(get('contentinfo')).toHaveTextContent('The next letter goes to plot@example.com.');
  });
});

it('keeps an album’s favourites, and steps through them by keyboard', async () => {
  render(<Album />);
  await userEvent.click(get('checkbox', 'Favourite: Last ferry'));
  await userEvent.click(get('checkbox', 'Favourite: Red sand'));
  await press('Favourites');
  expect(all('listitem')).toHaveLength(2);
  await press('View Red sand');
  await userEvent.keyboard('{ArrowRight}');
  expect(get('dialog', 'Last ferry')).toHaveTextContent('1 of 2');
});
