import { useButton } from '@lamella/base/button';
import { useChip } from '@lamella/base/chip';
import { useState, type ReactElement, type SyntheticEvent } from 'react';
import './chip.css';

const FILTERS = ['Sea view', 'Parking', 'Garden'];

function Chip({ label, onDelete }: { label: string; onDelete: (event: SyntheticEvent) => void }): ReactElement {
  const chip = useChip({ onDelete });
  const button = useButton({ elementType: 'span' });
  return (
    <span {...button.getRootProps(chip.getRootProps({ className: 'chip-tag', 'aria-keyshortcuts': 'Delete' }))}>
      {label}
      <span aria-hidden {...chip.getDeleteProps({ className: 'chip-delete' })}>
        ×
      </span>
    </span>
  );
}

export default function Filters(): ReactElement {
  const [filters, setFilters] = useState(FILTERS);

  function remove(event: SyntheticEvent, filter: string): void {
    const next = event.currentTarget.closest('.chip-tag')?.nextElementSibling;
    if (next instanceof HTMLElement) next.focus();
    setFilters(filters.filter((other) => other !== filter));
  }

  return (
    <div className="chip-row">
      {filters.map((filter) => (
        <Chip key={filter} label={filter} onDelete={(event) => remove(event, filter)} />
      ))}
      <button type="button" className="chip-button" onClick={() => setFilters(FILTERS)}>
        Restore all
      </button>
    </div>
  );
}
