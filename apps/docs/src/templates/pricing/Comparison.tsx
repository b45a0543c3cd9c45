import CheckIcon from '@lamella/icons/Check';
import RemoveIcon from '@lamella/icons/Remove';
import { Table, TableBody, TableCell, TableContainer, TableHead, TableRow } from '@lamella/material';
import type { ReactElement } from 'react';
import { FEATURES, PLANS } from './plans';

export function Comparison(): ReactElement {
  return (
    // It takes the focus, so that a keyboard can scroll it on a narrow screen.
    <TableContainer role="group" aria-label="Features of each plan" tabIndex={0}>
      <Table sx={{ '& th, & td': { px: { xs: 0.75, sm: 2 } }, '& svg': { verticalAlign: 'middle' } }}>
        <TableHead>
          <TableRow>
            <TableCell>Feature</TableCell>
            {PLANS.map(({ name }) => (
              <TableCell key={name} align="center">
                {name}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {FEATURES.map(([feature, values]) => (
            <TableRow key={feature}>
              <TableCell component="th" scope="row">
                {feature}
              </TableCell>
              {values.map((value, plan) => (
                <TableCell key={PLANS[plan].name} align="center">
                  {value === true && <CheckIcon color="primary" fontSize="small" titleAccess="Included" />}
                  {value === false && <RemoveIcon color="action" fontSize="small" titleAccess="Not included" />}
                  {typeof value === 'string' && value}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </TableContainer>
  );
}
