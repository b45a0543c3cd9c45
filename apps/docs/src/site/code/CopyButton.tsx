import CheckIcon from '@lamella/icons/Check';
import CopyIcon from '@lamella/icons/ContentCopy';
import { Box, IconButton, type IconButtonProps } from '@lamella/material';
import { useEffect, useState, type ReactElement } from 'react';

interface CopyButtonProps extends Pick<IconButtonProps, 'sx'> {
  text: string;
  label: string;
}

export function CopyButton({ text, label, sx }: CopyButtonProps): ReactElement {
  const [outcome, setOutcome] = useState<'Copied' | 'Could not copy'>();
  useEffect(() => {
    const timer = outcome && setTimeout(() => setOutcome(undefined), 2500);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied');
    } catch {
      setOutcome('Could not copy');
    }
  }

  return (
    <Box sx={sx}>
      <Box component="span" aria-live="polite" sx={{ fontSize: '0.75rem', '&:not(:empty)': { px: 1 } }}>
        {outcome}
      </Box>
      <IconButton aria-label={label} title={label} color="inherit" onClick={copy} sx={{ fontSize: 16 }}>
        {outcome === 'Copied' ? <CheckIcon fontSize="inherit" /> : <CopyIcon fontSize="inherit" />}
      </IconButton>
    </Box>
  );
}
