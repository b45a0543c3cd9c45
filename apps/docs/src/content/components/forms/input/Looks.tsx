import FilterListIcon from '@lamella/icons/FilterList';
import FilledInput from '@lamella/material/FilledInput';
import Input from '@lamella/material/Input';
import InputAdornment from '@lamella/material/InputAdornment';
import OutlinedInput from '@lamella/material/OutlinedInput';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function Looks(): ReactElement {
  return (
    <Stack spacing={3} sx={{ maxWidth: 300 }}>
      <OutlinedInput
        size="small"
        placeholder="Filter stations"
        inputProps={{ 'aria-label': 'Filter stations' }}
        startAdornment={
          <InputAdornment position="start">
            <FilterListIcon />
          </InputAdornment>
        }
      />
      <FilledInput
        hiddenLabel
        size="small"
        defaultValue="tide-tables"
        inputProps={{ 'aria-label': 'File name' }}
        endAdornment={<InputAdornment position="end">.csv</InputAdornment>}
      />
      <Input defaultValue="Untitled survey" inputProps={{ 'aria-label': 'Title' }} />
    </Stack>
  );
}
