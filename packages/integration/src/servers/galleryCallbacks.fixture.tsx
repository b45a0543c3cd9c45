'use client';
import TextField from '@lamella/material/TextField';

export function ignore() {}

export function renderInput(params) {
  return <TextField {...params} label="Find" />;
}
