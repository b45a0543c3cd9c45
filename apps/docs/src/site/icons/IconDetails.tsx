import {
  Box,
  Button,
  Chip,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  IconButton,
  SvgIcon,
} from '@lamella/material';
import type { ReactElement } from 'react';
import { Breakable } from '../article/Breakable';
import { CodeBlock } from '../code/CodeBlock';
import { drawingOf, type Shape } from './catalogue';

interface IconDetailsProps {
  name: string;
  shape: Shape;
  onClose: () => void;
}

export function IconDetails({ name, shape, onClose }: IconDetailsProps): ReactElement {
  const icon = <SvgIcon>{drawingOf(shape)}</SvgIcon>;
  const from = `'@lamella/icons/${name}'`;
  return (
    <Dialog open onClose={onClose} fullWidth slotProps={{ paper: { sx: { borderRadius: 3, m: 2, width: 1 } } }}>
      <DialogTitle sx={{ overflowWrap: 'anywhere' }}>
        <Breakable text={name} />
      </DialogTitle>
      <DialogContent sx={{ pb: 0 }}>
        <Box
          inert
          sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', justifyContent: 'center', gap: 2, py: 2 }}
        >
          <SvgIcon color="primary" sx={{ fontSize: 112 }}>
            {drawingOf(shape)}
          </SvgIcon>
          <IconButton>{icon}</IconButton>
          <Chip icon={icon} label="Chip" />
          <Button variant="contained" startIcon={icon}>
            Button
          </Button>
        </Box>
        <CodeBlock
          text={`import ${name}Icon from ${from};`}
          html={`<span class="k">import</span> ${name}Icon\n  <span class="k">from</span> <span class="s">${from}</span>;`}
        />
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>Close</Button>
      </DialogActions>
    </Dialog>
  );
}
