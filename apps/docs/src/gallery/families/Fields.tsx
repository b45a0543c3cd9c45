import {
  Autocomplete,
  FilledInput,
  FormControl,
  FormHelperText,
  IconButton,
  Input,
  InputAdornment,
  InputBase,
  InputLabel,
  MenuItem,
  NativeSelect,
  NumberField,
  OutlinedInput,
  Select,
  TextareaAutosize,
  TextField,
} from '@lamella/material';
import { useId, type ReactElement } from 'react';
import { FlagIcon } from '../../icons';
import { Demo } from '../Demo';

const VARIANTS = ['outlined', 'filled', 'standard'] as const;
const RIVERS = ['Amazon', 'Congo', 'Danube', 'Mekong', 'Nile', 'Volga'];
const INPUTS = { outlined: OutlinedInput, filled: FilledInput, standard: Input };

function FieldsOf({ variant }: { variant: (typeof VARIANTS)[number] }): ReactElement {
  const id = useId();
  const VariantInput = INPUTS[variant];
  return (
    <Demo title={`Fields, ${variant}`} columns={220}>
      <TextField variant={variant} label="Empty" helperText="As on your ticket" />
      <TextField variant={variant} label="Required" required defaultValue="Lisbon" />
      <TextField variant={variant} label="Wrong" error defaultValue="31 June" helperText="June has 30 days" />
      <TextField variant={variant} label="Disabled" disabled defaultValue="Coach 4" />
      <TextField variant={variant} label="Small" size="small" color="secondary" defaultValue="Seat 12" />
      <TextField variant={variant} label="Notes" multiline minRows={2} />
      <FormControl variant={variant}>
        <InputLabel htmlFor={id}>Fare</InputLabel>
        <VariantInput
          id={id}
          {...(variant === 'outlined' && { label: 'Fare' })}
          aria-describedby={`${id}-help`}
          defaultValue="48"
          startAdornment={<InputAdornment position="start">€</InputAdornment>}
          endAdornment={
            <InputAdornment position="end">
              <IconButton edge="end" aria-label="Flag the fare">
                <FlagIcon />
              </IconButton>
            </InputAdornment>
          }
        />
        <FormHelperText id={`${id}-help`}>For one adult</FormHelperText>
      </FormControl>
      <NumberField variant={variant} label="Bags" defaultValue={2} min={0} max={9} />
      <TextField variant={variant} label="River" select defaultValue="Danube">
        {RIVERS.map((river) => (
          <MenuItem key={river} value={river} disabled={river === 'Volga'}>
            {river}
          </MenuItem>
        ))}
      </TextField>
      <Autocomplete
        options={RIVERS}
        defaultValue="Congo"
        renderInput={(params) => <TextField {...params} variant={variant} label="Source" />}
      />
      <Autocomplete
        multiple
        options={RIVERS}
        defaultValue={['Nile']}
        groupBy={(river) => (river < 'M' ? 'A to L' : 'M to Z')}
        renderInput={(params) => <TextField {...params} variant={variant} label="Crossings" />}
      />
    </Demo>
  );
}

export function Fields(): ReactElement {
  return (
    <>
      {VARIANTS.map((variant) => (
        <FieldsOf key={variant} variant={variant} />
      ))}
      <Demo title="Fields with no label" columns={220}>
        <Select multiple size="small" defaultValue={['Congo', 'Nile']} inputProps={{ 'aria-label': 'Rivers' }}>
          {RIVERS.map((river) => (
            <MenuItem key={river} value={river}>
              {river}
            </MenuItem>
          ))}
        </Select>
        <NativeSelect defaultValue="Mekong" inputProps={{ 'aria-label': 'Delta' }}>
          {RIVERS.map((river) => (
            <option key={river}>{river}</option>
          ))}
        </NativeSelect>
        <InputBase placeholder="Search the timetable" inputProps={{ 'aria-label': 'Search' }} />
        <TextareaAutosize aria-label="Message" minRows={2} defaultValue="It grows as you type" />
      </Demo>
    </>
  );
}
