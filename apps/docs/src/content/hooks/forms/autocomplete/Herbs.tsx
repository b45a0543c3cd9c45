import { useAutocomplete, usePopupAnchor } from '@lamella/base/autocomplete';
import { Portal } from '@lamella/base/portal';
import { usePositioning } from '@lamella/base/positioning';
import type { ReactElement } from 'react';
import './autocomplete.css';

const HERBS = ['Basil', 'Chervil', 'Chives', 'Dill', 'Lovage', 'Mint', 'Sage', 'Sorrel', 'Thyme'];
const GAP = [{ name: 'offset', options: { offset: [0, 4] } }];

export default function Herbs(): ReactElement {
  const box = useAutocomplete({ options: HERBS, multiple: true, defaultValue: ['Dill'], name: 'herbs' });
  const open = box.options.length > 0;
  const field = usePopupAnchor(open);
  const { ref, style } = usePositioning({ anchor: field.anchor?.element, open, modifiers: GAP });
  return (
    <div className="autocomplete-demo">
      <label {...box.getLabelProps()}>Herbs</label>
      <div {...box.getRootProps({ ref: field.ref, className: 'autocomplete-field' })}>
        {box.value.map((herb, index) => (
          <button
            key={herb}
            type="button"
            className="autocomplete-tag"
            aria-label={`Remove ${herb}`}
            onClick={(event) => box.removeTag(event, index)}
            {...box.getTagProps(index)}
          >
            {herb} ×
          </button>
        ))}
        <input {...box.getInputProps({ className: 'autocomplete-input' })} />
      </div>
      {box.getHiddenInputs().map((props, index) => (
        <input key={index} {...props} />
      ))}
      {open && (
        <Portal>
          <ul
            {...box.getListboxProps({
              ref,
              className: 'autocomplete-list',
              style: { ...style, width: field.anchor?.width },
            })}
          >
            {box.options.map((herb, index) => {
              const { key, ...props } = box.getOptionProps(index);
              return (
                <li key={key} className="autocomplete-option" {...props}>
                  {herb}
                </li>
              );
            })}
          </ul>
        </Portal>
      )}
    </div>
  );
}
