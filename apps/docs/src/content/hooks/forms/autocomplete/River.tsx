import { useAutocomplete } from '@lamella/base/autocomplete';
import type { ReactElement } from 'react';
import './autocomplete.css';

const RIVERS = ['Amazon', 'Congo', 'Danube', 'Ganges', 'Mekong', 'Niger', 'Nile', 'Rhine', 'Volga', 'Yukon'];

export default function River(): ReactElement {
  const box = useAutocomplete({ options: RIVERS, autoHighlight: true });
  return (
    <div className="autocomplete-demo autocomplete-roomy">
      <label {...box.getLabelProps()}>River</label>
      <div {...box.getRootProps({ className: 'autocomplete-field' })}>
        <input {...box.getInputProps({ className: 'autocomplete-input' })} />
        {box.options.length > 0 && (
          <ul {...box.getListboxProps({ className: 'autocomplete-list' })}>
            {box.options.map((river, index) => {
              const { key, ...props } = box.getOptionProps(index);
              return (
                <li key={key} className="autocomplete-option" {...props}>
                  {river}
                </li>
              );
            })}
          </ul>
        )}
      </div>
      <output>River: {box.value ?? 'none yet'}</output>
    </div>
  );
}
