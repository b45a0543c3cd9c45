import ExpandMoreIcon from '@lamella/icons/ExpandMore';
import Accordion from '@lamella/material/Accordion';
import AccordionActions from '@lamella/material/AccordionActions';
import AccordionDetails from '@lamella/material/AccordionDetails';
import AccordionSummary from '@lamella/material/AccordionSummary';
import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import Checkbox from '@lamella/material/Checkbox';
import FormControlLabel from '@lamella/material/FormControlLabel';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

const SECTIONS = [
  { name: 'Paper', option: 'Print on both sides' },
  { name: 'Ink', option: 'Use black only' },
  { name: 'Finishing', option: 'Staple each copy' },
];

export default function OneAtATime(): ReactElement {
  const [open, setOpen] = useState<number | null>(0);

  return (
    <Box sx={{ maxWidth: 520 }}>
      {SECTIONS.map(({ name, option }, index) => (
        <Accordion
          key={name}

          disableGutters
          expanded={open === index}
          onChange={(_event, expanded) => setOpen(expanded ? index : null)}
        >
          <AccordionSummary expandIcon={<ExpandMoreIcon />}>
            <Typography component="span">{name}</Typography>
          </AccordionSummary>
          <form>
            <AccordionDetails>
              <FormControlLabel control={<Checkbox />} label={option} />
            </AccordionDetails>
            <AccordionActions>
              <Button type="reset">Reset</Button>
            </AccordionActions>
          </form>
        </Accordion>
      ))}
    </Box>
  );
}
