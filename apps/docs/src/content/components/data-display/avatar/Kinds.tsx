import ForestIcon from '@lamella/icons/Forest';
import Avatar from '@lamella/material/Avatar';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

const SUNRISE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path fill="#ffd9a0" d="M0 0h8v8H0z"/><circle cx="4" cy="5" r="2" fill="#e8590c"/><path fill="#1f5673" d="M0 5h8v3H0z"/></svg>')}`;

export default function Kinds(): ReactElement {
  return (
    <Stack direction="row" spacing={2} sx={{ alignItems: 'center' }}>
      <Avatar src={SUNRISE} alt="Early shift" sx={{ width: 56, height: 56 }} />
      <Avatar sx={{ bgcolor: 'primary.main' }}>QA</Avatar>
      <Avatar variant="rounded" sx={{ bgcolor: 'success.main' }}>
        <ForestIcon titleAccess="Forestry" />
      </Avatar>
      <Avatar />
    </Stack>
  );
}
