import { Box, styled, Tab, Tabs } from '@lamella/material';
import { useId, type KeyboardEvent, type ReactElement } from 'react';
import { CODE_SURFACE, CODE_TEXT, INNER_FOCUS_RING } from '../code/codeStyles';
import { highlight } from '../code/highlight';
import type { SourceFile } from '../model';
import { MONOSPACE } from '../theme';

const Scroller = styled('div')({
  ...CODE_SURFACE,
  maxHeight: 'min(480px, 60dvh)',
  overflow: 'auto',
  scrollbarWidth: 'thin',
  '&:focus-within': INNER_FOCUS_RING,
});

/** A plain text area, made invisible, lies exactly on its highlighted copy. Tab leaves it, as it leaves any other. */
const Layers = styled('div')({
  position: 'relative',
  width: 'max-content',
  minWidth: '100%',
  '& > *': { ...CODE_TEXT, whiteSpace: 'pre' },
  '& > textarea': {
    position: 'absolute',
    inset: 0,
    width: '100%',
    height: '100%',
    border: 0,
    outline: 0,
    resize: 'none',
    overflow: 'hidden',
    color: 'transparent',
    background: 'none',
    caretColor: '#fff',
    '&::selection': { background: 'rgba(111, 214, 221, 0.3)' },
  },
  '@media (forced-colors: active)': { '& > pre': { visibility: 'hidden' } },
});

/** Starts a new line under the text of the one before. */
function keepIndent(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
  const { value, selectionStart } = event.currentTarget;
  const line = value.slice(0, selectionStart).split('\n').at(-1)!;
  // No other way of inserting text keeps the browser's undo history.
  if (document.execCommand('insertText', false, `\n${/^\s*/.exec(line)![0]}`)) event.preventDefault();
}

interface EditorProps {
  files: SourceFile[];
  file: SourceFile;
  onSelect: (name: string) => void;
  onChange: (text: string) => void;
}

export function Editor({ files, file, onSelect, onChange }: EditorProps): ReactElement {
  const panelId = useId();
  const tabbed = files.length > 1;
  const html = highlight(file.text, file.name.split('.').at(-1)!);
  return (
    <Box>
      {tabbed && (
        <Tabs
          aria-label="Files"
          value={file.name}
          onChange={(_event, name: string) => onSelect(name)}
          sx={{ minHeight: 40 }}
        >
          {files.map(({ name }) => (
            <Tab
              key={name}
              value={name}
              label={name}
              aria-controls={panelId}
              sx={{ minHeight: 40, fontFamily: MONOSPACE, fontSize: 13, fontWeight: 400, textTransform: 'none' }}
            />
          ))}
        </Tabs>
      )}
      <Scroller key={file.name} id={panelId} {...(tabbed && { role: 'tabpanel', 'aria-label': file.name })}>
        <Layers>
          <pre aria-hidden dangerouslySetInnerHTML={{ __html: `${html}\n` }} />
          <textarea
            aria-label={`Code of ${file.name}`}
            value={file.text}
            onChange={(event) => onChange(event.target.value)}
            onKeyDown={keepIndent}
            // The caret moves before the layers have grown, which would leave them out of line.
            onScroll={({ currentTarget }) => currentTarget.scrollTo(0, 0)}
            spellCheck={false}
            autoCapitalize="off"
            autoCorrect="off"
          />
        </Layers>
      </Scroller>
    </Box>
  );
}
