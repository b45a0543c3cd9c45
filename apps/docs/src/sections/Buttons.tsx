import { Button, CircularProgress, Fab, IconButton } from '@lamella/material';
import { useEffect, useState, type ReactElement } from 'react';
import { ArrowIcon, ContrastIcon, PlusIcon } from '../icons';
import { Row, Section } from '../Section';

function SaveButton(): ReactElement {
  const [saving, setSaving] = useState(false);
  useEffect(() => {
    if (!saving) return undefined;
    const timer = setTimeout(() => setSaving(false), 1500);
    return () => clearTimeout(timer);
  }, [saving]);
  return (
    <Button variant="outlined" loading={saving} onClick={() => setSaving(true)}>
      Save a draft
    </Button>
  );
}

export function Buttons(): ReactElement {
  return (
    <Section title="Buttons" summary="Three variants in every palette colour. Press Tab to see keyboard focus.">
      {(['contained', 'outlined', 'text'] as const).map((variant) => (
        <Row key={variant}>
          <Button variant={variant} startIcon={<PlusIcon />}>
            New note
          </Button>
          <Button variant={variant} color="secondary" endIcon={<ArrowIcon />}>
            Continue
          </Button>
          <Button variant={variant} color="error">
            Discard
          </Button>
          <Button variant={variant} disabled>
            Archived
          </Button>
        </Row>
      ))}
      <Row>
        <SaveButton />
        <IconButton aria-label="Adjust contrast">
          <ContrastIcon />
        </IconButton>
        <Fab color="primary" size="medium" aria-label="Add">
          <PlusIcon />
        </Fab>
        <CircularProgress variant="determinate" value={70} enableTrackSlot aria-label="Upload" />
      </Row>
    </Section>
  );
}
