import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import River from '../content/hooks/forms/autocomplete/River';
import Wood from '../content/hooks/forms/select/Wood';
import Rename from '../content/hooks/overlays/dialog/Rename';
import FileMenu from '../content/hooks/overlays/menu/FileMenu';
import './page.css';

const DEMOS = { 'A nested menu': FileMenu, 'A dialog': Rename, 'A select': Wood, 'A combobox': River };

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <main>
      <h1>The hooks alone</h1>
      <p>
        This page is made from <code>@lamella/base</code> and plain CSS. It loads no Emotion and no theme.{' '}
        <a href="./">Back to the themed kit</a>
      </p>
      <div className="demos">
        {Object.entries(DEMOS).map(([title, Demo]) => (
          <section key={title}>
            <h2>{title}</h2>
            <Demo />
          </section>
        ))}
      </div>
    </main>
  </StrictMode>,
);
