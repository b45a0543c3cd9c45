import Box from '@lamella/material/Box';
import Paper from '@lamella/material/Paper';
import Portal from '@lamella/material/Portal';
import TextField from '@lamella/material/TextField';
import { useState, type ReactElement } from 'react';

function Editor({ statusBar }: { statusBar: HTMLElement | null }): ReactElement {
  const [text, setText] = useState('Meet at the old mill');
  return (
    <>
      <TextField fullWidth label="Notice" value={text} onChange={(event) => setText(event.target.value)} />
      {statusBar && <Portal container={statusBar}>Characters: {text.length}</Portal>}
    </>
  );
}

export default function StatusBar(): ReactElement {
  const [statusBar, setStatusBar] = useState<HTMLElement | null>(null);

  return (
    <Paper variant="outlined" sx={{ maxWidth: 360 }}>
      <Box sx={{ p: 2 }}>
        <Editor statusBar={statusBar} />
      </Box>
      <Box ref={setStatusBar} sx={{ minHeight: 36, px: 2, py: 1, bgcolor: 'action.hover', typography: 'body2' }} />
    </Paper>
  );
}
