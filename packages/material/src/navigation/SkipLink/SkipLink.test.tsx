import { captureConsole, describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, it } from 'vitest';
import SkipLink, { skipLinkClasses as classes } from '.';

describeConformance(<SkipLink />, { name: 'MuiSkipLink', classes, tag: 'a' });

const page = (link) =>
  render(
    <>
      {link}
      <nav>
        <a href="/prices">Prices</a>
      </nav>
      <main>
        <button>Book</button>
        <input id="search" aria-label="Search" />
      </main>
    </>,
  );

it('moves the focus to the main landmark, and leaves the address and the landmark as they were', async () => {
  page(<SkipLink />);
  const address = location.href;
  await userEvent.tab();
  expect(screen.getByRole('link', { name: 'Skip to main content' })).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  expect(screen.getByRole('main')).toHaveFocus();
  await userEvent.tab();
  expect(screen.getByRole('button')).toHaveFocus();
  expect(screen.getByRole('main')).not.toHaveAttribute('tabindex');
  expect(location.href).toBe(address);
});

it('goes to the element that `href` names, which stays in the tab order', async () => {
  page(<SkipLink href="#search">To search</SkipLink>);
  await userEvent.click(screen.getByRole('link', { name: 'To search' }));
  expect(screen.getByRole('textbox')).toHaveFocus();
  expect(screen.getByRole('textbox')).not.toHaveAttribute('tabindex');
});

it('lets a handler cancel the skip', async () => {
  page(<SkipLink onClick={(event) => event.preventDefault()} />);
  await userEvent.keyboard('{Tab}{Enter}');
  expect(screen.getByRole('main')).not.toHaveFocus();
});

it('says which id is missing', async () => {
  const messages = captureConsole();
  page(<SkipLink href="#results" />);
  await userEvent.keyboard('{Tab}{Enter}');
  expect(messages).toEqual([expect.stringContaining('no element has the id "results"')]);
});
