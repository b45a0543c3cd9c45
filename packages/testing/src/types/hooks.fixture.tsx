import {
  useChoiceItem,
  useCollectionItem,
  useModal,
  usePresence,
  useSnackbar,
  useStep,
  useTransition,
} from '@lamella/base';

const Slide = (props: { in: boolean; side: string; onExited?: () => void }) => <p>{props.side}</p>;

export function Refs() {
  const refs = [useStep().ref, useChoiceItem(undefined).ref, useCollectionItem(null, {}), useTransition({}).ref];
  return refs.map((ref) => {
    ref.current?.focus();
    // @ts-expect-error -- it is an object
    ref(null);
    // @ts-expect-error -- it may be on any element
    void ref.current?.value;
    return [<li ref={ref} />, <button ref={ref} />, <input ref={ref} />, <div ref={ref} />];
  });
}

export function Spreads({ open }: { open: boolean }) {
  const modal = useModal({ open });
  const snackbar = useSnackbar({ open });
  usePresence({ open, ...modal.getTransitionProps() });
  return [
    <Slide in={open} side="top" {...modal.getTransitionProps()} />,
    <Slide side="top" {...snackbar.getTransitionProps()} />,
    <Slide {...snackbar.getTransitionProps({ side: 'top' })} />,
    // @ts-expect-error -- a getter supplies only what it has
    <Slide {...snackbar.getTransitionProps()} />,
  ];
}
