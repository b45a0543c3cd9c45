import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { ICON_PATHS, labelOf, pick, range } from './items';

export function Scene({ pass, scale }: SceneProps): ReactElement {
  const rows = range(200 * scale).map((row) => (
    <tr key={row} className={(row + pass) % 7 === 0 ? 'selected' : 'plain'}>
      <td>
        <input
          type="checkbox"
          aria-label={`Select row ${row}`}
          checked={(row + pass) % 7 === 0}
          onChange={() => console.log(row, pass)}
        />
      </td>
      <td>{labelOf(row, pass)}</td>
      <td className="end">{row * 3 + pass}</td>
      <td>
        <span className={pick(['plain', 'success', 'error'], row)}>{pick(['Open', 'Done', 'Late'], row)}</span>
      </td>
      <td className="end">
        {ICON_PATHS.map((path) => (
          <button key={path} type="button" aria-label={`Change row ${row}`} onClick={() => console.log(row, pass)}>
            <svg viewBox="0 0 24 24" width="24" aria-hidden>
              <path d={path} />
            </svg>
          </button>
        ))}
      </td>
    </tr>
  ));
  return (
    <table>
      <tbody>{rows}</tbody>
    </table>
  );
}
