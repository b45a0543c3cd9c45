import CodeIcon from '@lamella/icons/Code';
import DownloadIcon from '@lamella/icons/FileDownloadOutlined';
import UploadIcon from '@lamella/icons/FileUploadOutlined';
import LinkIcon from '@lamella/icons/Link';
import { Button, Menu, MenuItem, Stack } from '@lamella/material';
import { useRef, useState, type ChangeEvent, type ReactElement } from 'react';
import type { Design } from '../design/design';
import { hashOf } from '../design/link';
import { refusal, type Action } from '../useDesign';
import { TextDialog, type Output } from './TextDialog';

// The readers and writers of token files load at their first use.
const loadFiles = (): Promise<typeof import('../design/files')> => import('../design/files');

const OUTPUTS = {
  code: async (design) => ({
    title: 'The theme’s code',
    lead: 'Save it in your app, and pass its default export to ThemeProvider.',
    text: (await loadFiles()).codeOf(design),
    file: 'theme.ts',
  }),
  tokens: async (design) => ({
    title: 'Design tokens',
    lead: 'In the W3C format (DTCG), for design tools, Style Dictionary, or this builder another day.',
    text: (await loadFiles()).tokenFileOf(design),
    file: 'theme.tokens.json',
  }),
  css: async (design) => ({
    title: 'CSS variables',
    lead: 'The theme’s values, for pages that do not use React.',
    text: (await loadFiles()).cssOf(design),
    file: 'theme.css',
  }),
  link: async (design) => ({
    title: 'Share this theme',
    lead: 'The link holds the whole theme. Nothing is stored on a server.',
    text: new URL(await hashOf(design), location.href).href,
  }),
} satisfies Record<string, (design: Design) => Promise<Output>>;

/** The ways in and out: token files, code and links. */
export function Actions({ design, dispatch }: { design: Design; dispatch: (action: Action) => void }): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [menuAnchor, setMenuAnchor] = useState<HTMLElement | null>(null);
  const [dialog, setDialog] = useState<{ open: boolean; output: Output }>();

  async function show(name: keyof typeof OUTPUTS): Promise<void> {
    setMenuAnchor(null);
    try {
      setDialog({ open: true, output: await OUTPUTS[name](design) });
    } catch (error) {
      dispatch({ type: 'notify', notice: refusal('The export failed', error) });
    }
  }

  async function importFiles({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const picked = [...(target.files ?? [])];
    // Lets the same file be picked again, once it is mended.
    target.value = '';
    if (picked.length === 0) return;
    try {
      const { importDesign, readFiles } = await loadFiles();
      const { design, used, unused, warnings } = importDesign(await readFiles(picked));
      const title = `Imported ${used} ${used === 1 ? 'token' : 'tokens'} from ${picked.length === 1 ? picked[0].name : `${picked.length} files`}.`;
      dispatch({
        type: 'replace',
        design,
        notice: { severity: 'success', title, lists: { 'Not used': unused, Warnings: warnings } },
      });
    } catch (error) {
      dispatch({ type: 'notify', notice: refusal('The file was not imported', error) });
    }
  }

  return (
    <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 1 }}>
      <input ref={picker} type="file" accept=".json,.tokens,application/json" multiple hidden onChange={importFiles} />
      <Button variant="outlined" startIcon={<UploadIcon />} onClick={() => picker.current?.click()}>
        Import tokens
      </Button>
      <Button
        variant="outlined"
        startIcon={<DownloadIcon />}
        aria-haspopup="menu"
        aria-expanded={menuAnchor !== null}
        onClick={(event) => setMenuAnchor(event.currentTarget)}
      >
        Export
      </Button>
      <Button variant="outlined" startIcon={<LinkIcon />} onClick={() => show('link')}>
        Share
      </Button>
      <Button variant="contained" disableElevation startIcon={<CodeIcon />} onClick={() => show('code')}>
        Get the code
      </Button>
      <Menu
        open={menuAnchor !== null}
        anchorEl={menuAnchor}
        onClose={() => setMenuAnchor(null)}
        slotProps={{ list: { 'aria-label': 'Export' } }}
      >
        <MenuItem onClick={() => show('tokens')}>Design tokens</MenuItem>
        <MenuItem onClick={() => show('css')}>CSS variables</MenuItem>
      </Menu>
      {dialog && <TextDialog {...dialog} onClose={() => setDialog({ ...dialog, open: false })} />}
    </Stack>
  );
}
