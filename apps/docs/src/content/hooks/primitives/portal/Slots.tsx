import { Portal, usePortal } from '@lamella/base/portal';
import { useRef, useState, type ReactElement } from 'react';
import './portal.css';

function Editor({ header, footer }: Record<'header' | 'footer', () => Element | null>): ReactElement {
  const [title, setTitle] = useState('Harbour walk');
  const { renderPortal } = usePortal({ container: footer });
  return (
    <div className="portal-part">
      <input
        className="portal-field"
        aria-label="Title"
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <Portal container={header}>
        <strong>{title || 'Untitled'}</strong>
      </Portal>
      {renderPortal(<small>Length: {title.length}</small>)}
    </div>
  );
}

export default function Slots(): ReactElement {
  const header = useRef<HTMLDivElement>(null);
  const footer = useRef<HTMLDivElement>(null);
  return (
    <div className="portal-frame">
      <div ref={header} className="portal-part portal-edge" />
      <Editor header={() => header.current} footer={() => footer.current} />
      <div ref={footer} className="portal-part portal-edge" />
    </div>
  );
}
