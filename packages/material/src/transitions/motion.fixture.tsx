import { usePresence } from '@lamella/base/presence';
import { motion } from 'framer-motion';
import { cloneElement, forwardRef, useRef, useState } from 'react';
import { Transition } from 'react-transition-group';
import Button from '../buttons/Button';
import Snackbar from '../feedback/Snackbar';
import SnackbarProvider, { useSnackbars } from '../feedback/SnackbarProvider';
import Dialog from '../overlays/Dialog';
import Collapse from './Collapse';
import Fade from './Fade';
import Grow from './Grow';
import Slide from './Slide';
import Zoom from './Zoom';

function Toggle({ children }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(!open)}>Toggle</button>
      {children(open, () => setOpen(false))}
    </>
  );
}

export function All() {
  const [ends, setEnds] = useState([]);
  const log = (name) => () => setEnds((before) => [...before, name]);
  const props = { timeout: 100_000, easing: 'linear', unmountOnExit: true, onEntered: log('in'), onExited: log('out') };
  const box = (id) => <div id={id} style={{ width: 100, height: 100 }} />;
  return (
    <Toggle>
      {(open) => (
        <>
          <Slide in={open} direction="left" {...props}>
            {box('slide')}
          </Slide>
          <Fade in={open} {...props}>
            {box('fade')}
          </Fade>
          <Grow in={open} {...props}>
            {box('grow')}
          </Grow>
          <Zoom in={open} {...props}>
            {box('zoom')}
          </Zoom>
          <Collapse in={open} id="tall" {...props}>
            {box()}
          </Collapse>
          <Collapse in={open} id="wide" orientation="horizontal" {...props}>
            {box()}
          </Collapse>
          <output>{ends.join(' ')}</output>
        </>
      )}
    </Toggle>
  );
}

function Panel({ open }) {
  const { present, getRootProps } = usePresence({ open });
  return present && <p {...getRootProps()}>Panel</p>;
}

export function Presence() {
  return (
    <>
      <style>{'p { opacity: 0; transition: opacity 100s } p[data-open] { opacity: 1 }'}</style>
      <Toggle>{(open) => <Panel open={open} />}</Toggle>
    </>
  );
}

const OnTransitionGroup = forwardRef(({ children, in: open, appear, onEnter, onExited }, ref) => {
  const node = useRef(null);
  return (
    <Transition nodeRef={node} timeout={50} in={open} appear={appear} onEnter={onEnter} onExited={onExited}>
      {(status) => (
        <div ref={node} data-status={status}>
          {cloneElement(children, { ref })}
        </div>
      )}
    </Transition>
  );
});

const OnFramer = forwardRef(({ children, in: open, onEnter, onExited }, ref) => (
  <motion.div
    ref={ref}
    tabIndex={-1}
    initial="out"
    animate={open ? 'in' : 'out'}
    variants={{ in: { opacity: 1 }, out: { opacity: 0 } }}
    transition={{ duration: 0.05 }}
    onAnimationStart={(name) => name === 'in' && onEnter()}
    onAnimationComplete={(name) => name === 'out' && onExited()}
  >
    {children}
  </motion.div>
));

const inSlots = (transition) => (
  <Toggle>
    {(open, close) => (
      <>
        <Dialog open={open} onClose={close} slots={{ transition }} slotProps={{ paper: { 'aria-label': 'Hello' } }}>
          Hello
        </Dialog>
        <Snackbar open={open} slots={{ transition }} message="Saved" />
      </>
    )}
  </Toggle>
);

export const GroupInSlots = () => inSlots(OnTransitionGroup);
export const FramerInSlots = () => inSlots(OnFramer);

export const OneSnackbar = () => <Snackbar open message="Saved" action={<Button color="inherit">Undo</Button>} />;

function Sender() {
  const { show, dismiss } = useSnackbars();
  const count = useRef(0);
  const action = (id) => (
    <Button color="inherit" onClick={() => dismiss(id)}>
      Close
    </Button>
  );
  return <Button onClick={() => show(`Message ${(count.current += 1)}`, { action })}>Send</Button>;
}

export const Stack = () => (
  <SnackbarProvider limit={2}>
    <Sender />
  </SnackbarProvider>
);

export const StackOverDialog = () => (
  <SnackbarProvider autoHideDuration={null}>
    <Dialog open slotProps={{ paper: { 'aria-label': 'Hello' } }}>
      <Sender />
    </Dialog>
  </SnackbarProvider>
);
