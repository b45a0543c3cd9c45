import { useAutoFocus } from '@lamella/base/autoFocus';
import { useFocusVisible } from '@lamella/base/focusVisible';
import { useRef, useState, type ReactElement } from 'react';
import './focus-visible.css';

export default function Booking(): ReactElement {
  const [booked, setBooked] = useState(false);
  const { focusVisible, onFocus, onBlur } = useFocusVisible();
  const result = useRef<HTMLDivElement>(null);
  useAutoFocus(result, booked);
  return (
    <div className="focus-visible-demo">
      <button
        type="button"
        className="focus-visible-button"
        onFocus={onFocus}
        onBlur={onBlur}
        onClick={() => setBooked(!booked)}
      >
        {booked ? 'Cancel the booking' : 'Book a table'}{' '}
        {focusVisible && (
          <kbd aria-hidden className="focus-visible-key">
            Enter
          </kbd>
        )}
      </button>
      {booked && (
        <div ref={result} tabIndex={-1} className="focus-visible-result">
          Table 6 is yours at 19:30.
        </div>
      )}
    </div>
  );
}
