import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, range } from './items';

export function Scene({ pass, scale }: SceneProps): ReactElement {
  const cell = (index: number): ReactElement => (
    <td key={index}>
      <button type="button" aria-label={labelOf(index, pass)} onClick={() => console.log(index, pass)}>
        {index % 5}
      </button>
    </td>
  );
  const rows = range(100 * scale).map((row) => <tr key={row}>{range(5).map((column) => cell(row * 5 + column))}</tr>);
  return (
    <table>
      <tbody>{rows}</tbody>
    </table>
  );
}
