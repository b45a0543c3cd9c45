/** Narrower than a phone: a zoomed page, as a rule, where what does not wrap would be lost or need scrolling. */
export const NARROW = '@media (max-width: 359.95px)';
