import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, pick, range } from './items';

export function Scene({ pass, scale }: SceneProps): ReactElement[] {
  return range(1000 * scale).map((index) => (
    <button
      key={index}
      type="button"
      className={pick(['text', 'outlined', 'contained'], index)}
      disabled={(index + pass) % 11 === 0}
      onClick={() => console.log(index, pass)}
    >
      {index % 5 === 0 && (
        <span>
          <i>+</i>
        </span>
      )}
      {labelOf(index, pass)}
    </button>
  ));
}
