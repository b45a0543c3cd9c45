import { Alert, AlertTitle, Box, Button } from '@lamella/material';
import { useEffect, useRef, type ReactElement } from 'react';
import type { Notice } from '../useDesign';

const MAX_LINES = 500;

interface NoticeBarProps {
  notice: Notice;
  onUndo: (() => void) | undefined;
  onClose: () => void;
}

/** What became of a link, a file or a preset. */
export function NoticeBar({ notice, onUndo, onClose }: NoticeBarProps): ReactElement {
  const { severity, title, text, lists = {} } = notice;
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (notice.severity === 'error') root.current?.scrollIntoView?.({ block: 'center' });
  }, [notice]);

  return (
    <Alert
      ref={root}
      severity={severity}
      onClose={onClose}
      sx={{ overflowWrap: 'anywhere', whiteSpace: 'pre-line' }}
      slotProps={{ message: { sx: { flexGrow: 1 } } }}
    >
      <AlertTitle sx={{ mb: 0 }}>
        {title}{' '}
        {onUndo && (
          <Button size="small" color="inherit" onClick={onUndo} sx={{ my: -0.5, textDecoration: 'underline' }}>
            Undo
          </Button>
        )}
      </AlertTitle>
      {text}
      {Object.entries(lists)
        .filter(([, lines]) => lines.length > 0)
        .map(([heading, lines]) => (
          <Box key={heading} component="details" sx={{ mt: 1, '& summary': { cursor: 'pointer', py: 0.25 } }}>
            <summary>
              {heading} ({lines.length})
            </summary>
            <Box
              component="ul"
              aria-label={heading}
              tabIndex={0}
              sx={{ maxHeight: 240, overflow: 'auto', pl: 3, my: 1 }}
            >
              {lines.slice(0, MAX_LINES).map((line, index) => (
                <li key={index}>{line}</li>
              ))}
              {lines.length > MAX_LINES && (
                <li>And {lines.length - MAX_LINES} more, which the lamella-tokens command lists.</li>
              )}
            </Box>
          </Box>
        ))}
    </Alert>
  );
}
