import CodeIcon from '@lamella/icons/Code';
import { Box, Button, styled } from '@lamella/material';
import { useState, type ComponentType, type ReactElement } from 'react';
import { Pre } from '../code/CodeBlock';
import { CopyButton } from '../code/CopyButton';
import type { DemoBlock, SourceFile } from '../model';
import { useOnDemand } from '../routing/useOnDemand';
import { DIVIDER, MONOSPACE, tint } from '../theme';
import { DemoBoundary } from './DemoBoundary';
import { useEditedDemo } from './useEditedDemo';

const loadEditor = (): Promise<typeof import('../editor/Editor')> => import('../editor/Editor');

const Card = styled('figure')({ margin: '20px 0 28px', border: DIVIDER, borderRadius: 12, overflow: 'clip' });

// Its own stacking context keeps a demo's app bar under the site's header.
const Stage = styled('div')(({ theme }) => ({
  isolation: 'isolate',
  padding: 16,
  overflowX: 'auto',
  [theme.breakpoints.up('sm')]: { padding: 24 },
}));

const Tools = styled('div')({
  display: 'flex',
  alignItems: 'center',
  gap: 4,
  padding: '4px 8px 4px 16px',
  borderTop: DIVIDER,
  fontSize: '0.8125rem',
  color: 'var(--mui-palette-text-secondary)',
  background: tint(0.04),
  '& > button': { flex: 'none', textTransform: 'none' },
});

const Mistake = styled('div')({
  font: `0.8125rem / 1.5 ${MONOSPACE}`,
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
  color: '#ffdad6',
  background: '#7a1512',
  '&:not(:empty)': { padding: '10px 16px' },
});

interface DemoProps {
  demo: DemoBlock;
  Original: ComponentType;
  sheets: Array<SourceFile & { original: string }>;
  onSheetChange: (name: string, text: string) => void;
}

export function Demo({ demo: { title, source, excerpt }, Original, sheets, onSheetChange }: DemoProps): ReactElement {
  const { code, setCode, Edited, mistake, report } = useEditedDemo(source);
  const [editing, setEditing] = useState(false);
  const [fileName, setFileName] = useState(source.name);
  const Editor = useOnDemand(loadEditor, editing, () => {
    setEditing(false);
    report('The editor could not be loaded. Check your connection, and reload the page.');
  })?.Editor;

  const files = [{ name: source.name, text: code, original: source.text }, ...sheets];
  const file = files.find(({ name }) => editing && name === fileName) ?? files[0];
  const change = (name: string, text: string): void =>
    name === source.name ? setCode(text) : onSheetChange(name, text);
  const changed = files.some(({ text, original }) => text !== original);

  return (
    <Card aria-label={title}>
      <Stage data-demo>
        <DemoBoundary Original={Original} Edited={Edited} onError={report} />
      </Stage>
      <Tools>
        <Box sx={{ flex: 1, minWidth: 0 }}>{title}</Box>
        {(editing || changed) && (
          <Button size="small" onClick={() => files.forEach(({ name, original }) => change(name, original))}>
            Reset
          </Button>
        )}
        <Button size="small" startIcon={<CodeIcon />} aria-expanded={editing} onClick={() => setEditing(!editing)}>
          Edit code
        </Button>
        <CopyButton text={file.text} label={`Copy ${file.name}`} sx={{ flex: 'none' }} />
      </Tools>
      {editing && Editor ? (
        <Editor files={files} file={file} onSelect={setFileName} onChange={(text) => change(file.name, text)} />
      ) : (
        excerpt &&
        !changed && (
          <Pre tabIndex={0}>
            <code dangerouslySetInnerHTML={{ __html: excerpt }} />
          </Pre>
        )
      )}
      {(editing || mistake) && <Mistake role="alert">{mistake}</Mistake>}
    </Card>
  );
}
