import { useDialog } from '@lamella/base/dialog';
import { useState, type FormEvent, type ReactElement } from 'react';

export function DialogDemo(): ReactElement {
  const [open, setOpen] = useState(false);
  const [name, setName] = useState('Untitled');
  const dialog = useDialog({ open, onClose: () => setOpen(false) });

  function rename(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    setName(String(new FormData(event.currentTarget).get('name')));
    setOpen(false);
  }

  return (
    <section>
      <h2>A dialog</h2>
      <button type="button" onClick={() => setOpen(true)}>
        Rename
      </button>
      <output>Name: {name}</output>
      {dialog.renderPortal(
        <div {...dialog.getRootProps({ className: 'modal' })}>
          <div {...dialog.getBackdropProps({ className: 'backdrop' })} />
          <span {...dialog.getGuardProps('start')} />
          <div {...dialog.getDialogProps({ className: 'dialog' })}>
            <h2 {...dialog.getTitleProps()}>Rename the file</h2>
            <form className="row" onSubmit={rename}>
              <input name="name" aria-label="Name" defaultValue={name} required autoFocus />
              <button type="submit">Save</button>
              <button type="button" onClick={() => setOpen(false)}>
                Cancel
              </button>
            </form>
          </div>
          <span {...dialog.getGuardProps('end')} />
        </div>,
      )}
    </section>
  );
}
