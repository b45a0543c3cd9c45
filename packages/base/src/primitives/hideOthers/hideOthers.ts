import { contains } from '../dom';
import { addInOrder } from '../openingOrder';

interface Claim {
  order: number;
  /** The element that no claim below may hide, nor any ancestor of it. */
  shown: Element | null;
  hidden: Element[];
}

const LIVE_REGION = '[aria-live]:not([aria-live="off"])';
const NEVER_READ =
  'script, style, link, meta, template, noscript, slot, col, colgroup, source, track, input[type="hidden"]';

const claims: Claim[] = [];
/** The `aria-hidden` that each element had before it was hidden here. */
const originals = new Map<Element, string | null>();

function applyClaims(): void {
  const wanted = new Set(
    claims.flatMap(({ hidden }, index) =>
      hidden.filter((element) => !claims.slice(index + 1).some(({ shown }) => contains(element, shown))),
    ),
  );
  for (const [element, original] of originals) {
    if (wanted.has(element)) continue;
    originals.delete(element);
    if (original === null) element.removeAttribute('aria-hidden');
    else element.setAttribute('aria-hidden', original);
  }
  for (const element of wanted) {
    if (originals.has(element) || element.getAttribute('aria-hidden') === 'true') continue;
    originals.set(element, element.getAttribute('aria-hidden'));
    element.setAttribute('aria-hidden', 'true');
  }
}

function addClaim(claim: Claim): () => void {
  const remove = addInOrder(claims, claim);
  applyClaims();
  return () => {
    remove();
    applyClaims();
  };
}

/** The largest subtrees of `parent` that hold none of `kept`. */
function subtreesWithout(parent: Element | ShadowRoot, kept: Element[]): Element[] {
  return [...parent.children, ...((parent as Element).shadowRoot?.children ?? [])].flatMap((child) => {
    if (kept.includes(child) || child.matches(NEVER_READ)) return [];
    return kept.some((element) => contains(child, element)) ? subtreesWithout(child, kept) : [child];
  });
}

export interface HideOthersOptions {
  /** The element beyond which nothing is hidden. The default is the body. */
  within?: Element | undefined;
  /** The place among other calls: a higher one is never hidden by a lower. The default is above them all. */
  order?: number | undefined;
}

/**
 * Hides everything but `shown` and the elements with `aria-live` from assistive technology, and returns the function
 * that undoes it. Calls stack, and may be undone in any order. What is added to the page later stays exposed.
 */
export function hideOthers(shown: Element, options: HideOthersOptions = {}): () => void {
  const { within = shown.ownerDocument.body, order = claims.at(-1)?.order ?? 0 } = options;
  const trees = [within, shown.getRootNode() as ParentNode];
  const liveRegions = trees.flatMap((tree) => [...tree.querySelectorAll(LIVE_REGION)]);
  return addClaim({ order, shown, hidden: subtreesWithout(within, [shown, ...liveRegions]) });
}

/** Hides one element, counted together with `hideOthers`. */
export const hideElement = (element: Element): (() => void) => addClaim({ order: 0, shown: null, hidden: [element] });
