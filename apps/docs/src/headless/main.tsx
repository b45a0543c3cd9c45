import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ComboboxDemo } from './ComboboxDemo';
import { DialogDemo } from './DialogDemo';
import { MenuDemo } from './MenuDemo';
import { SelectDemo } from './SelectDemo';
import './page.css';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <main>
      <h1>The hooks alone</h1>
      <p>
        This page is made from <code>@lamella/base</code> and plain CSS. It loads no Emotion and no theme.{' '}
        <a href="./">Back to the themed kit</a>
      </p>
      <MenuDemo />
      <DialogDemo />
      <SelectDemo />
      <ComboboxDemo />
    </main>
  </StrictMode>,
);
