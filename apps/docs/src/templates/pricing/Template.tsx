import ExpandMoreIcon from '@lamella/icons/ExpandMore';
import FlareIcon from '@lamella/icons/Flare';
import {
  Accordion,
  AccordionDetails,
  AccordionSummary,
  Box,
  Container,
  CssBaseline,
  FormControlLabel,
  Link,
  Slider,
  Snackbar,
  Stack,
  Switch,
  Typography,
} from '@lamella/material';
import { useId, useState, type ReactElement } from 'react';
import { Comparison } from './Comparison';
import { PlanCard } from './PlanCard';
import { formatSeats, PLANS, QUESTIONS, YEARLY_DISCOUNT, type Terms } from './plans';
import { StartDialog } from './StartDialog';

const SECTION_TITLE = { fontWeight: 500, textAlign: 'center', pt: { xs: 7, md: 10 }, mb: 3 };

export default function Pricing(): ReactElement {
  const id = useId();
  const [terms, setTerms] = useState<Terms>({ seats: 5, yearly: true });
  const [plan, setPlan] = useState(PLANS[0]);
  const [stage, setStage] = useState<'browsing' | 'starting' | 'started'>('browsing');
  const [email, setEmail] = useState('');

  return (
    <Box
      sx={(theme) => ({
        pb: 10,
        background: `radial-gradient(70% 420px at 50% 0, ${theme.alpha((theme.vars ?? theme).palette.primary.main, 0.16)}, transparent) no-repeat`,
      })}
    >
      <CssBaseline enableColorScheme />
      <Container component="header" sx={{ display: 'flex', alignItems: 'center', gap: 1, py: 2 }}>
        <FlareIcon color="primary" />
        <Typography variant="h6" component="p" sx={{ flexGrow: 1 }}>
          Nightwatch
        </Typography>
        <Stack
          component="nav"
          aria-label="On this page"
          direction="row"
          spacing={{ xs: 1.5, sm: 3 }}
          sx={{ typography: 'body2' }}
        >
          <Link href="#compare" color="inherit" underline="hover">
            Compare
          </Link>
          <Link href="#questions" color="inherit" underline="hover">
            Questions
          </Link>
        </Stack>
      </Container>
      <Container component="main">
        <Box sx={{ textAlign: 'center', pt: { xs: 4, md: 7 } }}>
          <Typography
            variant="h2"
            component="h1"
            sx={{ fontWeight: 500, fontSize: { xs: '2.25rem', md: '3.5rem' }, mb: 2 }}
          >
            Know before your users do
          </Typography>
          <Typography color="textSecondary" sx={{ fontSize: '1.125rem' }}>
            Uptime checks, alerts and status pages. Pay only for the people who are on call.
          </Typography>
        </Box>
        <Stack
          direction={{ xs: 'column', sm: 'row' }}
          sx={{ justifyContent: 'center', alignItems: 'center', columnGap: 5, rowGap: 1, my: 5 }}
        >
          <Stack direction="row" sx={{ alignItems: 'center', gap: 2, width: 260 }}>
            <Typography aria-hidden sx={{ flex: '0 0 4.5em', fontWeight: 500 }}>
              {formatSeats(terms.seats)}
            </Typography>
            <Slider
              aria-label="Seats"
              getAriaValueText={formatSeats}
              min={1}
              max={50}
              value={terms.seats}
              onChange={(_, seats) => setTerms({ ...terms, seats })}
            />
          </Stack>
          <FormControlLabel
            label={`Pay yearly, and save ${YEARLY_DISCOUNT * 100}%`}
            control={<Switch checked={terms.yearly} onChange={(_, yearly) => setTerms({ ...terms, yearly })} />}
          />
        </Stack>
        <Box
          sx={{
            display: 'grid',
            gap: 3,
            gridTemplateColumns: { xs: 'minmax(0, 480px)', md: 'repeat(3, 1fr)' },
            justifyContent: 'center',
          }}
        >
          {PLANS.map((offer) => (
            <PlanCard
              key={offer.name}
              plan={offer}
              terms={terms}
              onChoose={() => {
                setPlan(offer);
                setStage('starting');
              }}
            />
          ))}
        </Box>
        <Container maxWidth="md" disableGutters>
          <Typography id="compare" variant="h4" component="h2" sx={SECTION_TITLE}>
            Compare the plans
          </Typography>
          <Comparison />
          <Typography id="questions" variant="h4" component="h2" sx={SECTION_TITLE}>
            Questions
          </Typography>
          <div>
            {QUESTIONS.map(([question, answer], index) => (
              <Accordion key={question} disableGutters elevation={0}>
                <AccordionSummary
                  id={`${id}-q${index}`}
                  aria-controls={`${id}-a${index}`}
                  expandIcon={<ExpandMoreIcon />}
                  sx={{ py: 1, typography: 'body1', fontWeight: 500 }}
                >
                  {question}
                </AccordionSummary>
                <AccordionDetails sx={{ color: 'text.secondary' }}>{answer}</AccordionDetails>
              </Accordion>
            ))}
          </div>
        </Container>
      </Container>
      <StartDialog
        open={stage === 'starting'}
        plan={plan}
        terms={terms}
        onClose={() => setStage('browsing')}
        onStart={(address) => {
          // Send the address, the plan and the terms to your server here.
          setEmail(address);
          setStage('started');
        }}
      />
      <Snackbar
        open={stage === 'started'}
        autoHideDuration={8000}
        onClose={() => setStage('browsing')}
        message={`${plan.name} is ready for ${email}.`}
      />
    </Box>
  );
}
