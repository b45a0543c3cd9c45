import { useImage } from '@lamella/base/image';
import type { ReactElement } from 'react';
import './image.css';

const HILLS = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0z" fill="#ffd9a0"/><path d="M0 8V6l3-3 2 2 1-1 2 2v2z" fill="#00696e"/></svg>',
)}`;

function Thumbnail({ name, src }: { name: string; src?: string }): ReactElement {
  const { status, getImageProps } = useImage({ src });
  return (
    <figure className="image-figure">
      {status === 'idle' || status === 'error' ? (
        <span aria-hidden className="image-picture">
          {name[0]}
        </span>
      ) : (
        <img alt="" {...getImageProps({ className: 'image-picture' })} />
      )}
      <figcaption>
        {name}: <code>{status}</code>
      </figcaption>
    </figure>
  );
}

export default function Fallback(): ReactElement {
  return (
    <div className="image-list">
      <Thumbnail name="Hills" src={HILLS} />
      <Thumbnail name="Coast" src="data:image/png;base64,AAAA" />
      <Thumbnail name="Forest" />
    </div>
  );
}
