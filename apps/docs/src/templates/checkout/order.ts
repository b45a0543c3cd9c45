export interface Item {
  name: string;
  detail: string;
  /** In cents, like every amount here. */
  price: number;
  quantity: number;
  glaze: string;
  /** The product's outline, as a path in a 48 by 48 box. */
  outline: string;
}

export const BASKET: Item[] = [
  {
    name: 'Breakfast bowl',
    detail: 'Sea green, 15 cm',
    price: 2400,
    quantity: 2,
    glaze: '#4f8f86',
    outline: 'M8 18h32c0 8-4 13-10 15v2H18v-2C12 31 8 26 8 18Z',
  },
  {
    name: 'Bud vase',
    detail: 'Rust, 18 cm',
    price: 3800,
    quantity: 1,
    glaze: '#c0653c',
    outline: 'M20 8h8l-1 9c5 3 7 7 7 12s-2 8-5 11H19c-3-3-5-6-5-11s2-9 7-12Z',
  },
  {
    name: 'Tall beaker',
    detail: 'Ink blue, 300 ml',
    price: 1800,
    quantity: 2,
    glaze: '#5573b0',
    outline: 'M14 11h20l-2 24q0 3-3 3H19q-3 0-3-3Z',
  },
];

export const DELIVERIES = {
  standard: { label: 'Standard', time: '4 to 6 working days', price: 0 },
  express: { label: 'Express', time: '1 or 2 working days', price: 1200 },
};

export const COUNTRIES = {
  DE: { name: 'Germany', postcode: /^\d{5}$/, example: '10115' },
  FR: { name: 'France', postcode: /^\d{5}$/, example: '69002' },
  NL: { name: 'Netherlands', postcode: /^\d{4} ?[a-z]{2}$/i, example: '1012 AB' },
  PT: { name: 'Portugal', postcode: /^\d{4}-?\d{3}$/, example: '1100-148' },
  SE: { name: 'Sweden', postcode: /^\d{3} ?\d{2}$/, example: '111 29' },
};

export const EMPTY_DETAILS = {
  email: '',
  name: '',
  street: '',
  city: '',
  postcode: '',
  country: 'DE' as keyof typeof COUNTRIES,
  delivery: 'standard' as keyof typeof DELIVERIES,
  cardName: '',
  cardNumber: '',
  expiry: '',
  securityCode: '',
};
export type Details = typeof EMPTY_DETAILS;

const euros = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'EUR' });
export const formatPrice = (cents: number): string => euros.format(cents / 100);
export const formatFee = (cents: number): string => (cents === 0 ? 'Free' : formatPrice(cents));

export const subtotalOf = (items: Item[]): number => items.reduce((sum, item) => sum + item.price * item.quantity, 0);
export const totalOf = (items: Item[], { delivery }: Details): number => subtotalOf(items) + DELIVERIES[delivery].price;

/** Gives the order's number. Replace it with a call to your server and payment provider. */
export async function placeOrder(_items: Item[], _details: Details): Promise<string> {
  return `SW-${Date.now().toString(36).slice(-6).toUpperCase()}`;
}
