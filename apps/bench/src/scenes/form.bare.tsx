import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { controlKindOf, labelOf, range } from './items';

function control(index: number, pass: number): ReactElement {
  const label = labelOf(index, pass);
  const onChange = (): void => console.log(index, pass);
  const kind = controlKindOf(index);
  if (kind === 'slider')
    return <input key={index} type="range" aria-label={label} value={(index + pass) % 100} onChange={onChange} />;
  return (
    <label key={index} className={(index + pass) % 11 === 0 ? 'error' : 'plain'}>
      {label}
      {kind === 'select' ? (
        <select value={index % 5} onChange={onChange}>
          {range(5).map((option) => (
            <option key={option} value={option}>{`Option ${option}`}</option>
          ))}
        </select>
      ) : kind === 'text' ? (
        <input value={index % 2 ? label : ''} onChange={onChange} />
      ) : (
        <input type={kind === 'radio' ? kind : 'checkbox'} checked={(index + pass) % 7 < 3} onChange={onChange} />
      )}
    </label>
  );
}

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return <form>{range(300 * scale).map((index) => control(index, pass))}</form>;
}
