import { SelectContext, useOption, useSelect, useSelectList, type SelectOption } from '@lamella/base/select';
import { useId, type ReactElement } from 'react';
import './select.css';

const WOODS = [
  { value: 'ash', label: 'Ash' },
  { value: 'birch', label: 'Birch' },
  { value: 'ebony', label: 'Ebony', disabled: true },
  { value: 'oak', label: 'Oak' },
  { value: 'pine', label: 'Scots pine' },
];

function Option(option: SelectOption): ReactElement {
  const { getOptionProps } = useOption(option);
  return <li {...getOptionProps({ className: 'select-option' })}>{option.label}</li>;
}

export default function Wood(): ReactElement {
  const labelId = useId();
  const select = useSelect({ options: WOODS, defaultValue: 'oak', labelId, name: 'wood' });
  const { getListProps } = useSelectList(select);
  return (
    <div className="select-demo">
      <div id={labelId}>Wood</div>
      <div className="select-anchor">
        <div {...select.getTriggerProps({ className: 'select-trigger' })}>{select.selectedOptions[0]?.label}</div>
        <input {...select.getHiddenInputProps()} />
        <ul {...getListProps({ className: 'select-list' })}>
          <SelectContext.Provider value={select.context}>
            {WOODS.map((wood) => (
              <Option key={wood.value} {...wood} />
            ))}
          </SelectContext.Provider>
        </ul>
      </div>
      <output>Value: {select.value}</output>
    </div>
  );
}
