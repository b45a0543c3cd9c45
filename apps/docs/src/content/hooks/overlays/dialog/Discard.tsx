import { useDialogParts } from '@lamella/base/dialog';
import { useRef, type ReactElement } from 'react';
import './dialog.css';

export default function Discard(): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const parts = useDialogParts({ role: 'alertdialog' });
  return (
    <>
      <button type="button" className="dialog-button" onClick={() => ref.current?.showModal()}>
        Discard the draft
      </button>
      <dialog {...parts.getDialogProps({ ref, className: 'dialog-panel' })}>
        <h2 {...parts.getTitleProps({ className: 'dialog-title' })}>Discard this draft?</h2>
        <form method="dialog" className="dialog-row">
          <button className="dialog-button">Keep it</button>
          <button className="dialog-button">Discard it</button>
        </form>
      </dialog>
    </>
  );
}
