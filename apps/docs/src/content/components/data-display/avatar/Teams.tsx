import Avatar from '@lamella/material/Avatar';
import AvatarGroup from '@lamella/material/AvatarGroup';
import type { ReactElement } from 'react';

const TEAMS = [
  { name: 'Design', color: 'primary.main' },
  { name: 'Legal', color: 'secondary.main' },
  { name: 'Support', color: 'success.main' },
];

export default function Teams(): ReactElement {
  return (
    <AvatarGroup
      max={4}
      total={9}
      sx={{ width: 'fit-content' }}
      slotProps={{ surplus: { sx: { bgcolor: 'text.secondary' } } }}
    >
      {TEAMS.map(({ name, color }) => (
        <Avatar key={name} role="img" aria-label={name} sx={{ bgcolor: color }}>
          {name[0]}
        </Avatar>
      ))}
    </AvatarGroup>
  );
}
