import {
  Box,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogContentText,
  DialogTitle,
  Typography,
} from '@lamella/material';
import { useRef, useState, type ReactElement } from 'react';
import { MONOSPACE } from '../../site/theme';

export interface Output {
  title: string;
  lead: string;
  text: string;
  /** The name under which it can be saved, if it is a file. */
  file?: string;
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Text to read, copy or save. */
export function TextDialog({
  open,
  output,
  onClose,
}: {
  open: boolean;
  output: Output;
  onClose: () => void;
}): ReactElement {
  const { title, lead, text, file } = output;
  const [status, setStatus] = useState<{ of: Output; message: string }>();
  const block = useRef<HTMLPreElement>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setStatus({ of: output, message: 'Copied.' });
    } catch {
      if (block.current) getSelection()?.selectAllChildren(block.current);
      setStatus({
        of: output,
        message: 'The browser keeps its clipboard closed. The text is selected: copy it yourself.',
      });
    }
  }

  return (
    <Dialog
      open={open}
      onClose={onClose}
      fullWidth
      maxWidth={file ? 'md' : 'sm'}
      slotProps={{ paper: { sx: { m: 2, width: '100%' } } }}
    >
      <DialogTitle>{title}</DialogTitle>
      <DialogContent sx={{ display: 'flex', flexDirection: 'column', gap: 2, pb: 0 }}>
        <DialogContentText>{lead}</DialogContentText>
        <Box
          ref={block}
          component="pre"
          role="group"
          aria-label={file ?? 'Link'}
          tabIndex={0}
          sx={[
            {
              m: 0,
              p: 2,
              overflow: 'auto',
              minHeight: 64,
              borderRadius: 2,
              bgcolor: 'action.hover',
              fontFamily: MONOSPACE,
              fontSize: '0.8125rem',
              lineHeight: 1.5,
            },
            !file && { whiteSpace: 'pre-wrap', wordBreak: 'break-all' },
          ]}
        >
          {text}
        </Box>
      </DialogContent>
      <DialogActions disableSpacing sx={{ px: { xs: 2, sm: 3 }, py: 2, flexWrap: 'wrap', gap: 0.5 }}>
        <Typography role="status" variant="body2" sx={{ flex: { xs: '100%', sm: 1 } }}>
          {status?.of === output && status.message}
        </Typography>
        <Button onClick={onClose}>Close</Button>
        {file && <Button onClick={() => download(file, text)}>Download</Button>}
        <Button variant="contained" disableElevation onClick={copy}>
          Copy
        </Button>
      </DialogActions>
    </Dialog>
  );
}
