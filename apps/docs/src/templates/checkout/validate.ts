import { COUNTRIES, type Details } from './order';

/** A message for each field that is wrong. */
export type Errors = { [Name in keyof Details]?: string | undefined };

const unless = (isRight: unknown, message: string): string | undefined => (isRight ? undefined : message);

export const digitsOf = (cardNumber: string): string => cardNumber.replace(/[\s-]/g, '');

/** The Luhn check, which catches any one mistyped digit. */
function hasValidChecksum(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, place) => Number(digit) * (place % 2 === 0 ? 1 : 2));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

function checkCardNumber(text: string): string | undefined {
  const digits = digitsOf(text);
  if (!/^\d{13,19}$/.test(digits)) return 'Enter the 13 to 19 digits on the card.';
  return unless(hasValidChecksum(digits), 'This is not a card number. Check it for a mistyped digit.');
}

const EXPIRY = /^(0?[1-9]|1[0-2])\s*[/.-]?\s*(?:20)?(\d\d)$/;

export const formatExpiry = (text: string): string => text.trim().replace(EXPIRY, '$1/$2').padStart(5, '0');

function checkExpiry(text: string, today: Date): string | undefined {
  const [, month, year] = EXPIRY.exec(text.trim()) ?? [];
  if (!month) return 'Enter the month and year as MM/YY.';
  // A card lasts to the end of its month. Months count from 0 here, so this is the first day after it.
  return unless(today < new Date(2000 + Number(year), Number(month)), 'This card has expired.');
}

export function checkDelivery({ email, name, street, city, postcode, country }: Details): Errors {
  const place = COUNTRIES[country];
  return {
    email: unless(/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email.trim()), 'Enter an address such as studio@example.com.'),
    name: unless(name.trim(), 'Enter the name for the parcel.'),
    street: unless(street.trim(), 'Enter the street and number.'),
    postcode: unless(place.postcode.test(postcode.trim()), `Enter a postcode such as ${place.example}.`),
    city: unless(city.trim(), 'Enter the town or city.'),
  };
}

export function checkPayment({ cardName, cardNumber, expiry, securityCode }: Details, today = new Date()): Errors {
  const codeLength = /^3[47]/.test(digitsOf(cardNumber)) ? 4 : 3;
  const code = securityCode.trim();
  return {
    cardName: unless(cardName.trim(), 'Enter the name as it is on the card.'),
    cardNumber: checkCardNumber(cardNumber),
    expiry: checkExpiry(expiry, today),
    securityCode: unless(
      /^\d+$/.test(code) && code.length === codeLength,
      `Enter the ${codeLength} digits of the code.`,
    ),
  };
}
