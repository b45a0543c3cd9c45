import { useSnackbarQueue } from '@lamella/base/snackbar';
import { useRef, type ReactElement } from 'react';
import './snackbar.css';

export default function Queue(): ReactElement {
  const { items, actions, getRegionProps, getItemProps } = useSnackbarQueue<{ text: string }>({ limit: 2 });
  const sent = useRef(0);
  return (
    <>
      <button
        type="button"
        className="snackbar-button"
        onClick={() => actions.show({ text: `Invoice ${++sent.current} sent` })}
      >
        Send an invoice
      </button>
      <div {...getRegionProps({ className: 'snackbar-corner' })}>
        {items.map(({ id, data }) => (
          <div key={id} {...getItemProps(id, { className: 'snackbar-message' })}>
            {data.text}
            <button type="button" className="snackbar-action" onClick={() => actions.dismiss(id)}>
              Dismiss
            </button>
          </div>
        ))}
      </div>
    </>
  );
}
