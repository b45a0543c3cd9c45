import { ActionIcon, Badge, Checkbox, MantineProvider, Table, Tooltip } from '@mantine/core';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { ICON_PATHS, labelOf, pick, range } from './items';

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <MantineProvider>
      <Table highlightOnHover>
        <Table.Tbody>
          {range(200 * scale).map((row) => (
            <Table.Tr key={row} bg={(row + pass) % 7 === 0 ? 'blue.0' : undefined}>
              <Table.Td>
                <Checkbox
                  aria-label={`Select row ${row}`}
                  checked={(row + pass) % 7 === 0}
                  onChange={() => console.log(row, pass)}
                />
              </Table.Td>
              <Table.Td>{labelOf(row, pass)}</Table.Td>
              <Table.Td ta="right">{row * 3 + pass}</Table.Td>
              <Table.Td>
                <Badge size="sm" color={pick(['gray', 'green', 'red'], row)} variant={pick(['filled', 'outline'], row)}>
                  {pick(['Open', 'Done', 'Late'], row)}
                </Badge>
              </Table.Td>
              <Table.Td ta="right">
                {ICON_PATHS.map((path, at) => (
                  <Tooltip key={path} label={`Change row ${row}`} withArrow={at === 1}>
                    <ActionIcon variant="subtle" onClick={() => console.log(row, pass)}>
                      <svg viewBox="0 0 24 24" aria-hidden>
                        <path d={path} />
                      </svg>
                    </ActionIcon>
                  </Tooltip>
                ))}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </MantineProvider>
  );
}
