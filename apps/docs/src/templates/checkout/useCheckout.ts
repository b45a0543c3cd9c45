import { useRef, useState, type FormEvent, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { EMPTY_DETAILS, placeOrder, type Details, type Item } from './order';
import type { StepProps } from './steps';
import { checkDelivery, checkPayment, type Errors } from './validate';

/** The check of each step. The review, which has none, comes after them. */
const CHECKS = [checkDelivery, checkPayment];

interface Checkout extends StepProps {
  step: number;
  status: 'open' | 'placing' | 'failed';
  orderNumber: string | undefined;
  /** The step's heading, which takes the focus when the step changes. */
  heading: RefObject<HTMLHeadingElement | null>;
  onSubmit: (event: FormEvent<HTMLFormElement>) => Promise<void>;
  onRestart: () => void;
}

export function useCheckout(items: Item[]): Checkout {
  const [step, setStep] = useState(0);
  const [details, setDetails] = useState(EMPTY_DETAILS);
  const [showsErrors, setShowsErrors] = useState(false);
  const [status, setStatus] = useState<Checkout['status']>('open');
  const [orderNumber, setOrderNumber] = useState<string>();
  const heading = useRef<HTMLHeadingElement>(null);
  // Errors wait for the first try, and then follow the typing.
  const errors: Errors = showsErrors ? CHECKS[step](details) : {};

  function goTo(step: number, orderNumber?: string): void {
    flushSync(() => {
      setStep(step);
      setOrderNumber(orderNumber);
      setShowsErrors(false);
      setStatus('open');
    });
    heading.current?.focus();
  }

  async function onSubmit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (step === CHECKS.length) {
      setStatus('placing');
      return placeOrder(items, details).then(
        (number) => goTo(step + 1, number),
        () => setStatus('failed'),
      );
    }
    const form = event.currentTarget;
    // Rendered first, so that a screen reader finds the message when the focus arrives.
    flushSync(() => setShowsErrors(true));
    const firstError = form.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (firstError) firstError.focus();
    else goTo(step + 1);
  }

  return {
    step,
    details,
    errors,
    status,
    orderNumber,
    heading,
    onSubmit,
    onEdit: (step) => goTo(step),
    onChange: (name, value) => setDetails((current): Details => ({ ...current, [name]: value })),
    onRestart() {
      setDetails(EMPTY_DETAILS);
      goTo(0);
    },
  };
}
