import EcoIcon from '@lamella/icons/SpaOutlined';
import {
  Avatar,
  Box,
  Button,
  Chip,
  createTheme,
  FormControlLabel,
  LinearProgress,
  Paper,
  Slider,
  Switch,
  ThemeProvider,
  ToggleButton,
  ToggleButtonGroup,
  Typography,
  type ThemeOptions,
} from '@lamella/material';
import { useId, useMemo, useState, type ReactElement } from 'react';

const LOOKS: Record<string, ThemeOptions | undefined> = {
  Site: undefined,
  Poster: {
    palette: { mode: 'dark', primary: { main: 'hsl(40 100% 62%)' }, background: { paper: '#2a1746' } },
    shape: { borderRadius: 12 },
    typography: { fontFamily: 'Georgia, serif', button: { textTransform: 'none' } },
  },
  Ledger: {
    palette: { primary: { main: '#a3271b' }, background: { paper: '#fbf5e9' } },
    shape: { borderRadius: 0 },
    typography: { fontFamily: '"Roboto Mono", monospace', fontSize: 13 },
  },
};

function Greenhouse(): ReactElement {
  const [warmth, setWarmth] = useState(21);
  const [tank, setTank] = useState(80);
  const [warmthId, tankId] = [useId(), useId()];
  return (
    <Paper
      component="article"
      aria-label="Greenhouse"
      elevation={0}
      sx={{
        p: 3,
        borderRadius: 3,
        border: 1,
        borderColor: 'divider',
        boxShadow: '0 24px 48px -24px rgba(0, 40, 44, 0.4)',
      }}
    >
      <Box sx={{ display: 'flex', alignItems: 'center', gap: 2, mb: 3 }}>
        <Avatar sx={{ bgcolor: 'primary.main', color: 'primary.contrastText' }}>
          <EcoIcon />
        </Avatar>
        <Typography variant="h6" component="p" sx={{ flex: 1, lineHeight: 1.2 }}>
          North greenhouse
        </Typography>
        <Chip size="small" color="primary" variant="outlined" label={tank > 0 ? 'Growing' : 'Dry'} />
      </Box>
      {/* Two columns when the card is wide enough, whatever the window's width. */}
      <Box sx={{ containerType: 'inline-size' }}>
        <Box
          sx={{
            display: 'flex',
            flexDirection: { '@': 'column', '@22em': 'row' },
            gap: '8px 32px',
            '& > *': { flex: 1 },
          }}
        >
          <div>
            <Typography id={warmthId} variant="body2" color="textSecondary">
              Warmth: {warmth} °C
            </Typography>
            <Slider
              aria-labelledby={warmthId}
              min={10}
              max={32}
              value={warmth}
              onChange={(_event, next) => setWarmth(next)}
            />
          </div>
          <div>
            <Typography id={tankId} variant="body2" color="textSecondary">
              Rain tank: {tank}%
            </Typography>
            <LinearProgress aria-labelledby={tankId} variant="determinate" value={tank} sx={{ my: '13px' }} />
          </div>
        </Box>
      </Box>
      <FormControlLabel control={<Switch defaultChecked />} label="Open the vents at noon" />
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1, mt: 2 }}>
        <Button variant="contained" disableElevation onClick={() => setTank(Math.max(0, tank - 20))}>
          Water the beds
        </Button>
        <Button variant="outlined" onClick={() => setTank(100)}>
          Refill
        </Button>
      </Box>
    </Paper>
  );
}

/** A few live components, under a theme that the visitor chooses. */
export function Showcase(): ReactElement {
  const [look, setLook] = useState('Site');
  const theme = useMemo(() => LOOKS[look] && createTheme(LOOKS[look]), [look]);
  return (
    <div>
      {theme ? (
        <ThemeProvider theme={theme}>
          <Greenhouse />
        </ThemeProvider>
      ) : (
        <Greenhouse />
      )}
      <Box sx={{ display: 'flex', alignItems: 'center', justifyContent: 'center', gap: 2, mt: 2.5 }}>
        <Typography variant="body2" color="textSecondary" aria-hidden>
          Theme
        </Typography>
        <ToggleButtonGroup
          aria-label="Theme"
          size="small"
          color="primary"
          exclusive
          value={look}
          onChange={(_event, next: string | null) => setLook(next ?? look)}
        >
          {Object.keys(LOOKS).map((name) => (
            <ToggleButton
              key={name}
              value={name}
              sx={{ px: 2, py: 0.5, textTransform: 'none', color: 'text.secondary' }}
            >
              {name}
            </ToggleButton>
          ))}
        </ToggleButtonGroup>
      </Box>
    </div>
  );
}
