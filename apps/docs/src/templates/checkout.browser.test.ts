import { axeFindings } from '@lamella/testing/browser';
import { expect, it } from 'vitest';
import { describeSite } from '../site/testing/describeSite';

/** The focused element's name or text, and the message that describes it. */
const focusOf = (page) =>
  page.locator(':focus').evaluate((element) => {
    const message = document.getElementById(element.getAttribute('aria-describedby'));
    return [element.name ?? element.textContent, message?.textContent].filter(Boolean).join(': ');
  });

describeSite('the checkout template', (open) => {
  it('leads past each error to a confirmed order, on a phone', async () => {
    const page = await open('/templates/checkout/', { viewport: { width: 320, height: 640 }, reducedMotion: 'reduce' });
    const field = (name) => page.getByRole('textbox', { name });
    async function press(name, focus) {
      await page.getByRole('button', { name }).click();
      await expect.poll(() => focusOf(page), { timeout: 10_000 }).toBe(focus);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    }
    async function fill(values) {
      for (const [name, text] of Object.entries(values)) await field(name).fill(text);
    }

    await press('Continue to payment', 'email: Enter an address such as studio@example.com.');
    expect(await page.locator('[aria-invalid=true]').count()).toBe(5);
    expect(await axeFindings(page)).toEqual([]);
    await fill({
      Email: 'studio@example.com',
      'Full name': 'Front desk',
      Street: 'Kade 4',
      Postcode: '1012',
      Town: 'Amsterdam',
    });
    await page.getByRole('combobox', { name: 'Country' }).selectOption('Netherlands');
    await press('Continue to payment', 'postcode: Enter a postcode such as 1012 AB.');
    await fill({ Postcode: '1012 AB' });
    expect(await page.locator('[aria-invalid=true]').count()).toBe(0);
    await press('Continue to payment', 'How will you pay?');

    await fill({ 'Name on': 'Studio account', 'Card number': '4242 4242 4242 4241', Expiry: '01/20', Security: '123' });
    await press('Continue to review', 'cardNumber: This is not a card number. Check it for a mistyped digit.');
    await fill({ 'Card number': '4242 4242 4242 4242' });
    await press('Continue to review', 'expiry: This card has expired.');
    await fill({ Expiry: '1299' });
    await press('Continue to review', 'Is everything right?');

    await press('Change delivery', 'Where should it go?');
    await page.getByRole('radio', { name: 'Express' }).check();
    await press('Continue to payment', 'How will you pay?');
    await press('Continue to review', 'Is everything right?');
    expect(await page.locator('form').innerText()).toMatch(
      /1012 AB Amsterdam, Netherlands[^]*ending in 4242\s+Expires 12\/99/,
    );
    await press('Pay €134.00', 'Thank you for your order');
    await page.getByText(/^Order SW-\w{6} will reach Amsterdam in 1 or 2 working days/).waitFor();
  }, 90_000);
});
