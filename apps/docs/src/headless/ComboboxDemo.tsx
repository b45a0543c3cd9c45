import { useAutocomplete } from '@lamella/base/autocomplete';
import type { ReactElement } from 'react';

const RIVERS = ['Amazon', 'Congo', 'Danube', 'Ganges', 'Mekong', 'Niger', 'Nile', 'Rhine', 'Volga', 'Yukon'];

export function ComboboxDemo(): ReactElement {
  const box = useAutocomplete({ options: RIVERS, autoHighlight: true });
  return (
    <section>
      <h2>A combobox</h2>
      <div {...box.getRootProps({ className: 'anchor' })}>
        <label {...box.getLabelProps()}>River</label>
        <input {...box.getInputProps()} />
        {box.options.length > 0 && (
          <ul {...box.getListboxProps({ className: 'popup' })}>
            {box.options.map((river, index) => {
              const { key, ...props } = box.getOptionProps(index);
              return (
                <li key={key} className="item" {...props}>
                  {river}
                </li>
              );
            })}
          </ul>
        )}
      </div>
      <output>River: {box.value ?? 'none yet'}</output>
    </section>
  );
}
