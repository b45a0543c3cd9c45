import { Box, Button, Typography } from '@lamella/material';
import { useState, type ReactElement } from 'react';
import { Row, Section } from '../Section';

export function ContainerQuery(): ReactElement {
  const [narrow, setNarrow] = useState(false);
  return (
    <Section title="A container query" summary="The card follows the width of its container, not of the window.">
      <Row>
        <Button variant="outlined" onClick={() => setNarrow(!narrow)}>
          {narrow ? 'Widen' : 'Narrow'} the container
        </Button>
      </Row>
      <Box sx={{ containerType: 'inline-size', width: narrow ? 280 : 1, maxWidth: 1, transition: 'width 300ms' }}>
        <Box
          component="article"
          sx={{
            display: 'flex',
            flexDirection: { '@': 'column', '@30em': 'row' },
            border: 1,
            borderColor: 'divider',
            borderRadius: 1,
            overflow: 'hidden',
          }}
        >
          <Box sx={{ flex: '0 0 auto', width: { '@30em': 200 }, minHeight: 96, bgcolor: 'primary.main' }} />
          <Box sx={{ p: 2 }}>
            <Typography variant="h6" component="h3">
              Side by side from 30em
            </Typography>
            <Typography component="code" variant="body2" sx={{ fontFamily: 'monospace' }}>
              {"sx={{ flexDirection: { '@': 'column', '@30em': 'row' } }}"}
            </Typography>
          </Box>
        </Box>
      </Box>
    </Section>
  );
}
