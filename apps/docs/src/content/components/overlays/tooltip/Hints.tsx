import Button from '@lamella/material/Button';
import Stack from '@lamella/material/Stack';
import Tooltip from '@lamella/material/Tooltip';
import type { ReactElement } from 'react';

export default function Hints(): ReactElement {
  return (
    <Stack direction="row" spacing={2}>
      <Tooltip describeChild title="Only your team can see a draft">
        <Button variant="outlined">Save draft</Button>
      </Tooltip>
      <Tooltip describeChild title="Add a title first">
        <span>
          <Button variant="contained" disabled>
            Publish
          </Button>
        </span>
      </Tooltip>
    </Stack>
  );
}
