import Icon from '@lamella/material/Icon';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function Glyphs(): ReactElement {
  return (
    <Stack direction="row" spacing={3} sx={{ alignItems: 'center', lineHeight: 1, textAlign: 'center' }}>
      <Icon baseClassName="" fontSize="small" color="action">
        §
      </Icon>
      <Icon baseClassName="" color="primary">
        €
      </Icon>
      <Icon baseClassName="" fontSize="large" color="secondary">
        ¶
      </Icon>
    </Stack>
  );
}
