import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, range } from './items';

export function Scene({ pass, scale }: SceneProps): ReactElement[] {
  return range(1000 * scale).map((index) => (
    <div key={index} className={(index + pass) % 11 === 0 ? 'faint' : 'plain'}>
      {labelOf(index, pass)}
    </div>
  ));
}
