import { useAutocomplete, type UseAutocompleteResult } from '@lamella/base/autocomplete';
import { useVirtualOptions } from '@lamella/base/virtualOptions';
import type { ReactElement } from 'react';
import './virtual-options.css';

const SHELVES = Array.from({ length: 10_000 }, (_, index) => `Shelf ${index + 1}`);

function Options({ box }: { box: UseAutocompleteResult<string> }): ReactElement {
  const { indexes, startSpacerProps, endSpacerProps, getOptionProps } = useVirtualOptions(box);
  return (
    <>
      <li {...startSpacerProps} />
      {indexes.map((index) => {
        const { key, ...props } = getOptionProps(index);
        return (
          <li key={key} className="virtual-options-option" {...props}>
            {box.options[index]}
          </li>
        );
      })}
      <li {...endSpacerProps} />
    </>
  );
}

export default function Shelves(): ReactElement {
  const box = useAutocomplete({ options: SHELVES });
  return (
    <div className="virtual-options-demo">
      <label {...box.getLabelProps()}>Shelf</label>
      <div {...box.getRootProps()}>
        <input {...box.getInputProps({ className: 'virtual-options-input' })} />
        {box.options.length > 0 && (
          <ul {...box.getListboxProps({ className: 'virtual-options-list' })}>
            <Options box={box} />
          </ul>
        )}
      </div>
    </div>
  );
}
