import {
  BottomNavigation,
  BottomNavigationAction,
  Breadcrumbs,
  Button,
  Link,
  ListItemIcon,
  ListItemText,
  MenuItem,
  MenuList,
  MobileStepper,
  Pagination,
  PaginationItem,
  Paper,
  SpeedDial,
  SpeedDialAction,
  SpeedDialIcon,
  Step,
  StepButton,
  StepConnector,
  StepContent,
  StepIcon,
  StepLabel,
  Stepper,
  Tab,
  Tabs,
  TabScrollButton,
  Typography,
  type TabsProps,
} from '@lamella/material';
import { useState, type ReactElement } from 'react';
import { FlagIcon, HomeIcon, PinIcon } from '../../icons';
import { Demo } from '../Demo';

const MONTHS = ['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August'];
const STEPS = ['Route', 'Seats', 'Pay'];
const PLACES = [
  { label: 'Home', icon: <HomeIcon /> },
  { label: 'Nearby', icon: <PinIcon /> },
  { label: 'Flags', icon: <FlagIcon /> },
];

function TabRow(props: TabsProps): ReactElement {
  const [value, setValue] = useState(1);
  return <Tabs {...props} value={value} onChange={(_, next) => setValue(next)} />;
}

function Steppers(): ReactElement {
  const [step, setStep] = useState(1);
  const back = (
    <Button size="small" disabled={step === 0} onClick={() => setStep(step - 1)}>
      Back
    </Button>
  );
  const next = (
    <Button size="small" disabled={step === STEPS.length - 1} onClick={() => setStep(step + 1)}>
      Next
    </Button>
  );
  return (
    <Demo title="Steppers" columns={340}>
      <Stepper activeStep={step} connector={<StepConnector />}>
        {STEPS.map((label) => (
          <Step key={label}>
            <StepLabel>{label}</StepLabel>
          </Step>
        ))}
      </Stepper>
      <Stepper activeStep={step} alternativeLabel nonLinear>
        {STEPS.map((label, index) => (
          <Step key={label}>
            <StepButton onClick={() => setStep(index)}>{label}</StepButton>
          </Step>
        ))}
      </Stepper>
      <Stepper activeStep={step} orientation="vertical">
        {STEPS.map((label) => (
          <Step key={label}>
            <StepLabel error={label === 'Pay'}>{label}</StepLabel>
            <StepContent>Two adults</StepContent>
          </Step>
        ))}
      </Stepper>
      {(['dots', 'text', 'progress'] as const).map((variant) => (
        <MobileStepper
          key={variant}
          variant={variant}
          position="static"
          steps={STEPS.length}
          activeStep={step}
          backButton={back}
          nextButton={next}
          slotProps={{ progress: { 'aria-label': 'Steps done' } }}
        />
      ))}
      <StepIcon icon={4} active />
    </Demo>
  );
}

export function Navigation(): ReactElement {
  const [place, setPlace] = useState(0);
  return (
    <>
      <Demo title="Link and Breadcrumbs">
        <Link href="#gallery">A link</Link>
        <Link component="button" variant="body1" underline="hover">
          A button as a link
        </Link>
        <Breadcrumbs aria-label="Region" maxItems={3} itemsAfterCollapse={2}>
          {['World', 'Europe', 'Alps'].map((name) => (
            <Link key={name} href="#gallery" color="inherit">
              {name}
            </Link>
          ))}
          <Typography color="textPrimary" aria-current="page">
            Eiger
          </Typography>
        </Breadcrumbs>
      </Demo>
      <Demo title="Tabs" columns={340}>
        <TabRow aria-label="Trip">
          <Tab label="Out" />
          <Tab label="Back" />
          <Tab label="Extras" disabled />
        </TabRow>
        <TabRow aria-label="Month" variant="scrollable" scrollButtons allowScrollButtonsMobile>
          {MONTHS.map((month) => (
            <Tab key={month} label={month} />
          ))}
        </TabRow>
        <TabRow aria-label="Place" variant="fullWidth" textColor="secondary" indicatorColor="secondary">
          {PLACES.map((item) => (
            <Tab key={item.label} {...item} />
          ))}
        </TabRow>
        <TabRow aria-label="View" orientation="vertical" sx={{ width: 160 }}>
          {PLACES.map((item) => (
            <Tab key={item.label} {...item} iconPosition="start" />
          ))}
        </TabRow>
        <TabScrollButton direction="right" orientation="horizontal" />
      </Demo>
      <Demo title="Pagination">
        <Pagination aria-label="Results" count={9} defaultPage={2} />
        <Pagination aria-label="Photos" count={3} color="primary" showFirstButton showLastButton />
        <Pagination
          aria-label="Reviews"
          count={3}
          variant="outlined"
          renderItem={(item) => <PaginationItem {...item} shape="rounded" />}
        />
        <Pagination aria-label="Archive" count={3} size="small" disabled />
      </Demo>
      <Steppers />
      <Demo title="MenuList, BottomNavigation and SpeedDial" columns={280}>
        <Paper>
          <MenuList aria-label="Sort by">
            <MenuItem selected>
              <ListItemIcon>
                <PinIcon fontSize="small" />
              </ListItemIcon>
              Distance
            </MenuItem>
            <MenuItem divider>
              <ListItemText inset>Price</ListItemText>
            </MenuItem>
            <MenuItem disabled>Rating</MenuItem>
          </MenuList>
        </Paper>
        <BottomNavigation showLabels value={place} onChange={(_, next) => setPlace(next)}>
          {PLACES.map((item) => (
            <BottomNavigationAction key={item.label} {...item} />
          ))}
        </BottomNavigation>
        <SpeedDial ariaLabel="Open speed dial" direction="right" icon={<SpeedDialIcon />}>
          {PLACES.map(({ label, icon }) => (
            <SpeedDialAction key={label} icon={icon} slotProps={{ tooltip: { title: label } }} />
          ))}
        </SpeedDial>
      </Demo>
    </>
  );
}
