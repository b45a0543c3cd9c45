import ForumIcon from '@lamella/icons/Forum';
import PrintIcon from '@lamella/icons/Print';
import SystemUpdateIcon from '@lamella/icons/SystemUpdate';
import Avatar from '@lamella/material/Avatar';
import Badge from '@lamella/material/Badge';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function Dots(): ReactElement {
  return (
    <Stack direction="row" spacing={4} sx={{ alignItems: 'center', p: 1 }}>
      <Badge variant="dot" color="error">
        <SystemUpdateIcon color="action" titleAccess="An update is ready" />
      </Badge>
      <Badge badgeContent={240} color="secondary">
        <ForumIcon color="action" titleAccess="Unread replies" />
      </Badge>
      <Badge
        variant="dot"
        color="success"
        overlap="circular"
        anchorOrigin={{ vertical: 'bottom', horizontal: 'right' }}
      >
        <Avatar>
          <PrintIcon titleAccess="The printer is online" />
        </Avatar>
      </Badge>
    </Stack>
  );
}
