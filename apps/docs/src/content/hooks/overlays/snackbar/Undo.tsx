import { useSnackbar } from '@lamella/base/snackbar';
import { useState, type ReactElement } from 'react';
import './snackbar.css';

export default function Undo(): ReactElement {
  const [open, setOpen] = useState(false);
  const { present, getRootProps } = useSnackbar({
    open,
    onClose: () => setOpen(false),
    autoHideDuration: 6000,
    clickAway: { enabled: false },
  });
  return (
    <>
      <button type="button" className="snackbar-button" onClick={() => setOpen(true)}>
        Archive the report
      </button>
      {present && (
        <div {...getRootProps({ className: 'snackbar-corner' })}>
          <div role="alert" className="snackbar-message">
            Report archived
            <button type="button" className="snackbar-action" onClick={() => setOpen(false)}>
              Undo
            </button>
          </div>
        </div>
      )}
    </>
  );
}
