export interface Plan {
  name: string;
  pitch: string;
  /** Dollars for one seat and month, billed monthly. */
  seatPrice: number;
  maxSeats: number;
  highlights: string[];
  recommended?: boolean;
}

export interface Terms {
  seats: number;
  yearly: boolean;
}

export const YEARLY_DISCOUNT = 0.2;

export const PLANS: Plan[] = [
  {
    name: 'Lookout',
    pitch: 'For a side project.',
    seatPrice: 0,
    maxSeats: 5,
    highlights: ['10 monitors', 'A check every 5 minutes', 'Alerts by email'],
  },
  {
    name: 'Beacon',
    pitch: 'For a team that is on call.',
    seatPrice: 15,
    maxSeats: Infinity,
    recommended: true,
    highlights: ['200 monitors', 'A check every 30 seconds', 'Alerts by phone', 'On-call rotas'],
  },
  {
    name: 'Lighthouse',
    pitch: 'For many teams, and their auditors.',
    seatPrice: 30,
    maxSeats: Infinity,
    highlights: ['2,000 monitors', 'A check every 10 seconds', 'Single sign-on', 'An audit log'],
  },
];

/** Each feature, with what each plan has of it. */
export const FEATURES: Array<[string, Array<string | boolean>]> = [
  ['Monitors', ['10', '200', '2,000']],
  ['Regions', ['1', '6', '18']],
  ['History', ['7 days', '1 year', '5 years']],
  ['Status page', [true, true, true]],
  ['Alerts by phone', [false, true, true]],
  ['On-call rotas', [false, true, true]],
  ['Single sign-on', [false, false, true]],
  ['Audit log', [false, false, true]],
];

export const QUESTIONS = [
  ['Who needs a seat?', 'Anyone who edits monitors or is on call. Reading a status page needs none.'],
  [
    'What happens after the trial?',
    'Add a card to carry on. Otherwise you move to Lookout, and the other monitors pause.',
  ],
  ['Can we change plans later?', 'At any time. What you have paid for and not used comes off the next bill.'],
  ['Can we take our data with us?', 'Yes. Every plan exports its checks and incidents as CSV.'],
];

export const formatDollars = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'USD',
  maximumFractionDigits: 0,
}).format;

export const seatPriceOf = ({ seatPrice }: Plan, { yearly }: Terms): number =>
  seatPrice * (yearly ? 1 - YEARLY_DISCOUNT : 1);

export const formatSeats = (seats: number): string => `${seats} ${seats === 1 ? 'seat' : 'seats'}`;

/** What the team pays, in words. */
export function billOf(plan: Plan, terms: Terms): string {
  if (plan.seatPrice === 0) return `Free for up to ${formatSeats(plan.maxSeats)}`;
  const amount = seatPriceOf(plan, terms) * terms.seats * (terms.yearly ? 12 : 1);
  return `${formatDollars(amount)} a ${terms.yearly ? 'year' : 'month'} for ${formatSeats(terms.seats)}`;
}
