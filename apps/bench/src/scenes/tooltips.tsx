import { createTheme, ThemeProvider } from '@lamella/material/styles';
import Tooltip from '@lamella/material/Tooltip';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, pick, range } from './items';

const theme = createTheme();

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      <table>
        <tbody>
          {range(100 * scale).map((row) => (
            <tr key={row}>
              {range(5).map((column) => (
                <td key={column}>
                  <Tooltip
                    title={labelOf(row * 5 + column, pass)}
                    placement={pick(['bottom', 'top', 'right'], row)}
                    arrow={column === 1}
                    describeChild={column === 2}
                  >
                    <button type="button" onClick={() => console.log(row, column, pass)}>
                      {column}
                    </button>
                  </Tooltip>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </ThemeProvider>
  );
}
