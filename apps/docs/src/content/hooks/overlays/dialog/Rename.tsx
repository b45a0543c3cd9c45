import { useDialog } from '@lamella/base/dialog';
import { useState, type FormEvent, type ReactElement } from 'react';
import './dialog.css';

export default function Rename(): ReactElement {
  const [open, setOpen] = useState(false);
  const [name, setName] = useState('Untitled');
  const dialog = useDialog({ open, onClose: () => setOpen(false) });

  function rename(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    setName(String(new FormData(event.currentTarget).get('name')));
    setOpen(false);
  }

  return (
    <div className="dialog-row">
      <button type="button" className="dialog-button" onClick={() => setOpen(true)}>
        Rename
      </button>
      <output>Name: {name}</output>
      {dialog.renderPortal(
        <div {...dialog.getRootProps({ className: 'dialog-layer' })}>
          <div {...dialog.getBackdropProps({ className: 'dialog-backdrop' })} />
          <span {...dialog.getGuardProps('start')} />
          <div {...dialog.getDialogProps({ className: 'dialog-panel' })}>
            <h2 {...dialog.getTitleProps({ className: 'dialog-title' })}>Rename the file</h2>
            <form className="dialog-row" onSubmit={rename}>
              <input className="dialog-field" name="name" aria-label="Name" defaultValue={name} required autoFocus />
              <button type="submit" className="dialog-button">
                Save
              </button>
              <button type="button" className="dialog-button" onClick={() => setOpen(false)}>
                Cancel
              </button>
            </form>
          </div>
          <span {...dialog.getGuardProps('end')} />
        </div>,
      )}
    </div>
  );
}
