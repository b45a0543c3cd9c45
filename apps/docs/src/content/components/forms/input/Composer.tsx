import SendIcon from '@lamella/icons/Send';
import IconButton from '@lamella/material/IconButton';
import InputBase from '@lamella/material/InputBase';
import Paper from '@lamella/material/Paper';
import { useState, type FormEvent, type ReactElement } from 'react';

export default function Composer(): ReactElement {
  const [text, setText] = useState('');

  function send(event: FormEvent): void {
    event.preventDefault();
    setText('');
  }

  return (
    <Paper
      component="form"
      variant="outlined"
      onSubmit={send}
      sx={{
        display: 'flex',
        maxWidth: 360,
        p: 0.5,
        borderRadius: 7,
        '&:focus-within': { borderColor: 'primary.main' },
      }}
    >
      <InputBase
        fullWidth
        placeholder="Message the crew"
        inputProps={{ 'aria-label': 'Message' }}
        value={text}
        onChange={(event) => setText(event.target.value)}
        sx={{ px: 2 }}
      />
      <IconButton type="submit" color="primary" aria-label="Send" disabled={text.trim() === ''}>
        <SendIcon />
      </IconButton>
    </Paper>
  );
}
