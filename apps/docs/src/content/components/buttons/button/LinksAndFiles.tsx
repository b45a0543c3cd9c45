import AttachFileIcon from '@lamella/icons/AttachFile';
import Button from '@lamella/material/Button';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import { useRef, useState, type ReactElement } from 'react';

export default function LinksAndFiles(): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [fileName, setFileName] = useState<string>();

  return (
    <Stack spacing={1}>
      <Stack direction="row" useFlexGap spacing={2} sx={{ flexWrap: 'wrap' }}>
        <Button variant="contained" startIcon={<AttachFileIcon />} onClick={() => input.current?.click()}>
          Attach receipt
        </Button>
        <Button href="/guides/forms/">Read about forms</Button>
      </Stack>
      <input ref={input} type="file" hidden onChange={(event) => setFileName(event.target.files?.[0]?.name)} />
      <Typography role="status" variant="body2" color="textSecondary">
        {fileName ?? 'No file chosen'}
      </Typography>
    </Stack>
  );
}
