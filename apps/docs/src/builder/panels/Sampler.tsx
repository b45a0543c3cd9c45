import {
  Alert,
  Box,
  Button,
  Card,
  CardActions,
  CardContent,
  Checkbox,
  Chip,
  FormControlLabel,
  LinearProgress,
  Radio,
  RadioGroup,
  Slider,
  Stack,
  Switch,
  Tab,
  Tabs,
  TextField,
  Typography,
} from '@lamella/material';
import { useState, type ReactElement } from 'react';

const ALERTS = [
  ['success', 'Your cabin is held.'],
  ['info', 'Breakfast is at seven.'],
  ['warning', 'Two cabins are left.'],
  ['error', 'Friday is sold out.'],
] as const;

const COLUMNS = { display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(min(260px, 100%), 1fr))' };
const ROW = { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1 };

/** A little of everything that a theme changes, on one screen. */
export function Sampler(): ReactElement {
  const [tab, setTab] = useState(0);
  return (
    <>
      <div>
        <Typography variant="h3" component="p" gutterBottom>
          The night train north
        </Typography>
        <Typography color="textSecondary">Leave the city after dinner, and wake among the lakes.</Typography>
      </div>
      <Box sx={ROW}>
        <Button variant="contained">Book a cabin</Button>
        <Button variant="contained" color="secondary">
          Give as a gift
        </Button>
        <Button variant="outlined">Timetable</Button>
        <Button>Fares</Button>
      </Box>
      <Box
        sx={{
          ...COLUMNS,
          gap: 3,
          alignItems: 'start',
        }}
      >
        <Card>
          <Tabs aria-label="Journey" variant="fullWidth" value={tab} onChange={(_, next) => setTab(next)}>
            <Tab label="Return" />
            <Tab label="One way" />
          </Tabs>
          <Stack component={CardContent} spacing={2} sx={{ pt: 3 }}>
            <TextField label="From" defaultValue="Stockholm" />
            <TextField label="To" variant="filled" defaultValue="Abisko" />
            <RadioGroup row aria-label="Berth" defaultValue="cabin">
              <FormControlLabel value="cabin" label="Cabin" control={<Radio />} />
              <FormControlLabel value="seat" label="Seat" control={<Radio />} />
            </RadioGroup>
          </Stack>
          <CardActions>
            <Button>Find trains</Button>
          </CardActions>
        </Card>
        <Stack spacing={2}>
          <Box sx={ROW}>
            <Chip color="primary" label="Sleeper" />
            <Chip color="secondary" variant="outlined" label="Dining car" />
            <Chip label="Bicycles" />
          </Box>
          <Box sx={ROW}>
            <FormControlLabel label="Breakfast" control={<Checkbox defaultChecked />} />
            <FormControlLabel label="Wake me" control={<Switch defaultChecked />} />
          </Box>
          <Slider aria-label="Cabin temperature" defaultValue={60} />
          <LinearProgress aria-label="Distance covered" variant="determinate" value={40} color="secondary" />
          <Typography variant="h6" component="p">
            On board
          </Typography>
          <Typography variant="body2">The dining car opens as the train leaves, and closes at midnight.</Typography>
        </Stack>
      </Box>
      <Box sx={{ ...COLUMNS, gap: 1.5 }}>
        {ALERTS.map(([severity, text]) => (
          <Alert key={severity} role="note" severity={severity}>
            {text}
          </Alert>
        ))}
      </Box>
    </>
  );
}
