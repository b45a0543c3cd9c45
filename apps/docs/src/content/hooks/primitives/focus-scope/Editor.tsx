import { useDismiss } from '@lamella/base/dismiss';
import { useFocusScope } from '@lamella/base/focusScope';
import { useState, type ReactElement } from 'react';
import './focus-scope.css';

export default function Editor(): ReactElement {
  const [open, setOpen] = useState(false);
  const { getScopeProps, getGuardProps } = useFocusScope({
    open,
    getInitialFocus: (root) => root.querySelector('input'),
  });
  useDismiss({ open, onEscape: () => setOpen(false) });
  return (
    <div className="focus-scope-demo">
      <button type="button" className="focus-scope-button" onClick={() => setOpen(true)}>
        Edit the address
      </button>
      {open && (
        <div>
          <span {...getGuardProps('start')} />
          <div role="group" aria-label="Address" {...getScopeProps({ className: 'focus-scope-scope', tabIndex: -1 })}>
            <input className="focus-scope-field" aria-label="Street" defaultValue="12 Quay Street" />
            <input className="focus-scope-field" aria-label="Town" defaultValue="Galway" />
            <button type="button" className="focus-scope-button" onClick={() => setOpen(false)}>
              Done
            </button>
          </div>
          <span {...getGuardProps('end')} />
        </div>
      )}
    </div>
  );
}
