import { Button, Dialog, DialogActions, DialogTitle } from '@lamella/material';
import { useForkRef } from '@lamella/material/utils';
import { motion, useReducedMotion } from 'framer-motion';
import { forwardRef, useRef, useState, type ReactElement, type ReactNode } from 'react';

interface SpringProps {
  children?: ReactNode;
  in?: boolean;
  onEnter?: (node: HTMLElement, isAppearing: boolean) => void;
  onExited?: (node: HTMLElement) => void;
}

const Spring = forwardRef<HTMLDivElement, SpringProps>(function Spring({ children, in: open, onEnter, onExited }, ref) {
  const still = useReducedMotion();
  const node = useRef<HTMLDivElement>(null);
  return (
    <motion.div
      ref={useForkRef(node, ref)}
      tabIndex={-1}
      style={{ height: '100%', outline: 0 }}
      initial="out"
      animate={open ? 'in' : 'out'}
      variants={{
        in: { opacity: 1, y: 0, transition: { type: 'spring', bounce: 0.5, duration: 0.6 } },
        out: { opacity: 0, y: still ? 0 : 80, transition: { duration: 0.15 } },
      }}
      onAnimationStart={(name) => name === 'in' && node.current && onEnter?.(node.current, false)}
      onAnimationComplete={(name) => name === 'out' && node.current && onExited?.(node.current)}
    >
      {children}
    </motion.div>
  );
});

export default function SpringDialog(): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="outlined" onClick={() => setOpen(true)}>
        Book the crossing
      </Button>
      <Dialog open={open} onClose={() => setOpen(false)} slots={{ transition: Spring }}>
        <DialogTitle>Your crossing is booked</DialogTitle>
        <DialogActions>
          <Button onClick={() => setOpen(false)}>Close</Button>
        </DialogActions>
      </Dialog>
    </>
  );
}
