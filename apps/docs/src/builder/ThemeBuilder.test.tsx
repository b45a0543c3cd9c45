import { exportTokens } from '@lamella/material/tokenFiles';
import { captureConsole } from '@lamella/testing';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, it, onTestFinished } from 'vitest';
import ThemeBuilder from './ThemeBuilder';

it('goes back to the last theme when a component cannot use an imported one', async () => {
  onTestFinished(() => history.replaceState(null, '', location.pathname));
  // React 18 also reports an error that a boundary has caught to the window.
  const silence = (event) => event.preventDefault();
  window.addEventListener('error', silence);
  onTestFinished(() => window.removeEventListener('error', silence));
  const file = JSON.parse(exportTokens({}).text);
  file.$extensions.lamella.settings.transitions = { create: 5 };
  const content = JSON.stringify(file);

  const { container } = render(<ThemeBuilder />);
  await userEvent.click(screen.getByText('Harbour'));
  captureConsole();
  // jsdom's files cannot be read.
  const picked = Object.assign(new File([content], 'odd.json'), { arrayBuffer: async () => content });
  await userEvent.upload(container.querySelector('[type=file]'), picked);
  await screen.findByText('The new theme cannot be shown', {}, { timeout: 20_000 });
  await waitFor(() => screen.getByText('Book a cabin'), { timeout: 20_000 });
  expect(screen.getByLabelText('Primary')).toHaveValue('#0b6470');
}, 60_000);
