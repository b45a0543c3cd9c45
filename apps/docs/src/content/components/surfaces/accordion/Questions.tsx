import ExpandMoreIcon from '@lamella/icons/ExpandMore';
import Accordion from '@lamella/material/Accordion';
import AccordionDetails from '@lamella/material/AccordionDetails';
import AccordionSummary from '@lamella/material/AccordionSummary';
import Box from '@lamella/material/Box';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

const ANSWERS = {
  'How big is a plot?': 'About 125 square metres. Half plots come up twice a year.',
  'Is there water?': 'There is a tap on every path, from April to October.',
  'May I keep bees?': 'Yes, two hives at most, along the north hedge.',
};

export default function Questions(): ReactElement {
  return (
    <Box sx={{ maxWidth: 520 }}>
      {Object.entries(ANSWERS).map(([question, answer], index) => (
        <Accordion key={question} defaultExpanded={index === 0}>
          <AccordionSummary expandIcon={<ExpandMoreIcon />}>
            <Typography component="span">{question}</Typography>
          </AccordionSummary>
          <AccordionDetails>
            <Typography color="textSecondary">{answer}</Typography>
          </AccordionDetails>
        </Accordion>
      ))}
    </Box>
  );
}
