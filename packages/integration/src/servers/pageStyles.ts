import type { Page } from 'playwright-core';

/** The shown elements whose generated class has no rule in the page. */
export function unstyledElements(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const css = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)).join('');
    const isMissing = (name: string): boolean => /^(css|mui)-(?!fixed$)/.test(name) && !css.includes(`.${name}`);
    return [...document.querySelectorAll('body [class]')]
      .filter((element) => element.checkVisibility() && [...element.classList].some(isMissing))
      .map((element) => `${element.textContent}: ${element.getAttribute('class')}`);
  });
}

/** The box, colours and type of each element in the app, in document order. */
export function computedLook(page: Page): Promise<string[]> {
  const properties = ['display', 'color', 'background-color', 'font', 'padding', 'margin', 'border', 'animation-name'];
  return page.locator('#root :not(style, script, template)').evaluateAll(
    (elements, names) =>
      elements.map((element) => {
        // A theme's variables follow the markup, so a colour may still be on its way.
        for (const animation of element.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
        const style = getComputedStyle(element);
        return [element.localName, ...names.map((name) => style.getPropertyValue(name))].join(' | ');
      }),
    properties,
  );
}
