import {
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogContentText,
  DialogTitle,
  TextField,
} from '@lamella/material';
import type { FormEvent, ReactElement } from 'react';
import { billOf, type Plan, type Terms } from './plans';

interface StartDialogProps {
  open: boolean;
  plan: Plan;
  terms: Terms;
  onStart: (email: string) => void;
  onClose: () => void;
}

export function StartDialog({ open, plan, terms, onStart, onClose }: StartDialogProps): ReactElement {
  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    onStart(String(new FormData(event.currentTarget).get('email')));
  }

  return (
    <Dialog open={open} onClose={onClose} fullWidth maxWidth="xs">
      <DialogTitle>Start with {plan.name}</DialogTitle>
      <form onSubmit={onSubmit}>
        <DialogContent sx={{ pt: 0 }}>
          <DialogContentText sx={{ mb: 3 }}>
            {billOf(plan, terms)}
            {plan.seatPrice > 0 && ', after 14 free days'}. You need no card today.
          </DialogContentText>
          <TextField name="email" type="email" label="Work email" autoComplete="email" required fullWidth autoFocus />
        </DialogContent>
        <DialogActions sx={{ px: 3, pb: 2 }}>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="contained" disableElevation>
            Start
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
