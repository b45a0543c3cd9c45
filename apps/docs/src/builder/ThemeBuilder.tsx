import { Box, Link, Stack, Typography, useColorScheme } from '@lamella/material';
import { useMemo, useState, type ReactElement } from 'react';
import { HEADER_HEIGHT } from '../site/theme';
import { Controls } from './controls/Controls';
import type { Mode } from './design/choices';
import { modesOf } from './design/colorOptions';
import { previewThemeOf } from './design/themeOf';
import { Actions } from './panels/Actions';
import { Audit } from './panels/Audit';
import { Glimpse } from './panels/Glimpse';
import { NoticeBar } from './panels/NoticeBar';
import { Preview } from './panels/Preview';
import { refusal, useDesign } from './useDesign';

/** Room for the site's bar above the preview, which stays in view while the settings scroll. */
const TOP = HEADER_HEIGHT + 16;

export default function ThemeBuilder(): ReactElement {
  const [{ design, previous, notice }, dispatch] = useDesign();
  const { colorScheme: siteMode } = useColorScheme();
  const [chosenMode, setChosenMode] = useState<Mode>();
  const modes = modesOf(design);
  const mode = modes.find((candidate) => candidate === (chosenMode ?? siteMode)) ?? modes[0];
  const theme = useMemo(() => previewThemeOf(design, mode), [design, mode]);

  return (
    <Stack spacing={3} sx={{ maxWidth: 1600, mx: 'auto', px: { xs: 2, sm: 3 }, py: { xs: 3, sm: 4 } }}>
      <Stack direction="row" sx={{ flexWrap: 'wrap', alignItems: 'end', justifyContent: 'space-between', gap: 2 }}>
        <div>
          <Typography variant="h4" component="h1" gutterBottom sx={{ fontWeight: 500 }}>
            Theme builder
          </Typography>
          <Typography color="textSecondary">
            Make a <Link href="/guides/theming/">theme</Link> by eye, or from a{' '}
            <Link href="/guides/token-files/">token file</Link>.
          </Typography>
        </div>
        <Actions design={design} dispatch={dispatch} />
      </Stack>
      {notice && (
        <NoticeBar
          notice={notice}
          onUndo={previous && notice.severity === 'success' ? () => dispatch({ type: 'undo' }) : undefined}
          onClose={() => dispatch({ type: 'notify', notice: undefined })}
        />
      )}
      <Box
        sx={{
          display: 'grid',
          gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: '290px minmax(0, 1fr)' },
          gap: 4,
          alignItems: 'start',
        }}
      >
        <div>
          <Controls design={design} theme={theme} mode={mode} dispatch={dispatch} />
          <Glimpse theme={theme} />
        </div>
        <Box
          sx={{
            display: 'grid',
            gridTemplateColumns: { xs: 'minmax(0, 1fr)', lg: 'minmax(0, 1fr) 240px' },
            gridTemplateRows: { md: 'minmax(0, 1fr) fit-content(30%)', lg: 'minmax(0, 1fr)' },
            gap: 3,
            position: { md: 'sticky' },
            top: TOP,
            height: { md: `calc(100dvh - ${TOP + 16}px)` },
            minHeight: 480,
          }}
        >
          <Preview
            theme={theme}
            mode={mode}
            modes={modes}
            onModeChange={setChosenMode}
            onError={(error) => dispatch({ type: 'undo', notice: refusal('The new theme cannot be shown', error) })}
          />
          <Audit theme={theme} />
        </Box>
      </Box>
    </Stack>
  );
}
