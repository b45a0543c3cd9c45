import {
  Container,
  CssBaseline,
  Link,
  SkipLink,
  Stack,
  TextField,
  ThemeProvider,
  Typography,
  useColorScheme,
} from '@lamella/material';
import { useLayoutEffect, useMemo, useState, type ReactElement } from 'react';
import { readChoice, SETTINGS, type Choice } from './choice';
import { Gallery } from './Gallery';
import { THEMES } from './themes';

interface ControlsProps {
  choice: Choice;
  onChange: (choice: Choice) => void;
}

function Controls({ choice, onChange }: ControlsProps): ReactElement {
  return (
    <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 2, my: 3 }}>
      {Object.entries(SETTINGS).map(([name, { label, options }]) => (
        <TextField
          key={name}
          select
          size="small"
          label={label}
          value={choice[name as keyof Choice]}
          onChange={(event) => onChange({ ...choice, [name]: event.target.value })}
          slotProps={{ select: { native: true } }}
        >
          {Object.entries<string>(options).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </TextField>
      ))}
    </Stack>
  );
}

/** The gallery with its controls. The choice is kept in the address. */
export function GalleryPage(): ReactElement {
  const [choice, setChoice] = useState(() => readChoice(location.search));
  const theme = useMemo(() => THEMES[choice.theme].create({ direction: choice.dir }), [choice.theme, choice.dir]);

  useLayoutEffect(() => {
    document.documentElement.dir = choice.dir;
  }, [choice.dir]);

  function choose(next: Choice): void {
    history.replaceState(null, '', `?${new URLSearchParams(next)}`);
    setChoice(next);
  }

  return (
    <ThemeProvider theme={theme} defaultMode={choice.mode} storageManager={null} noSsr>
      <ModeOf mode={choice.mode} />
      <CssBaseline enableColorScheme />
      <SkipLink href="#gallery" />
      <Container sx={{ py: 3 }}>
        <header>
          <Typography variant="h4" component="h1">
            Every component of <Link href="./">Lamella</Link>
          </Typography>
          <Controls choice={choice} onChange={choose} />
        </header>
        <main id="gallery">
          <Gallery family={choice.family === 'all' ? undefined : choice.family} />
        </main>
      </Container>
    </ThemeProvider>
  );
}

/** Keeps the provider's mode in step, with no remount that would take the focus from the controls. */
function ModeOf({ mode }: Pick<Choice, 'mode'>): null {
  const { setMode } = useColorScheme();
  useLayoutEffect(() => setMode(mode), [mode, setMode]);
  return null;
}
