import Badge from '../data-display/Badge';
import Accordion from './Accordion';
import AccordionDetails from './AccordionDetails';
import AccordionSummary from './AccordionSummary';

export const Sections = () => (
  <>
    <Accordion>
      <AccordionSummary>First</AccordionSummary>
      <AccordionDetails>
        <a href="#inside">Inside</a>
      </AccordionDetails>
    </Accordion>
    <Accordion>
      <AccordionSummary>Second</AccordionSummary>
    </Accordion>
  </>
);

export const Badges = () =>
  ['ltr', 'rtl'].map((dir) => (
    <p key={dir} dir={dir} style={{ padding: 40 }}>
      <Badge badgeContent={dir} data-testid={dir}>
        <span style={{ width: 60, height: 60 }} />
      </Badge>
    </p>
  ));
