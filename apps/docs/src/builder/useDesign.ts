import { useCallback, useEffect, useReducer, useRef } from 'react';
import { messageOf } from './design/checkDesign';
import { DEFAULT_DESIGN, type Design } from './design/design';
import { hashOf, isThemeHash, readHash } from './design/link';

export interface Notice {
  severity: 'success' | 'error';
  title: string;
  text?: string;
  /** Lists to unfold, by their heading. */
  lists?: Record<string, string[]>;
}

interface State {
  design: Design;
  /** The design before the last one that replaced it whole. */
  previous?: Design | undefined;
  notice?: Notice | undefined;
}

export type Action =
  | { type: 'edit'; design: Design }
  | { type: 'replace'; design: Design; notice: Notice }
  | { type: 'undo'; notice?: Notice }
  | { type: 'notify'; notice: Notice | undefined };

function reduce(state: State, action: Action): State {
  switch (action.type) {
    case 'edit':
      return { ...state, design: action.design };
    case 'replace':
      return { design: action.design, previous: state.design, notice: action.notice };
    case 'undo':
      return { design: state.previous ?? state.design, notice: action.notice };
    case 'notify':
      return { ...state, notice: action.notice };
  }
}

export const refusal = (title: string, error: unknown): Notice => ({
  severity: 'error',
  title,
  text: `${messageOf(error)}\nYour theme is unchanged.`,
});

// Safari limits how often the address may change, and a dragged slider would pass that.
const ADDRESS_DELAY = 350;

/** The design, kept in step with the address so that it lasts through a reload. */
export function useDesign(): [State, (action: Action) => void] {
  const [state, dispatch] = useReducer(reduce, { design: DEFAULT_DESIGN });
  const { design } = state;
  /** The design that the address stands for. */
  const addressed = useRef(design);
  const ownHash = useRef('');

  const openLink = useCallback(async (): Promise<void> => {
    const { hash } = location;
    if (!isThemeHash(hash) || hash === ownHash.current) return;
    ownHash.current = hash;
    try {
      const linked = await readHash(hash);
      if (hash !== ownHash.current) return;
      addressed.current = linked;
      dispatch({
        type: 'replace',
        design: linked,
        notice: { severity: 'success', title: 'Opened the theme in the link.' },
      });
    } catch (error) {
      dispatch({ type: 'notify', notice: refusal('The link is damaged', error) });
      ownHash.current = '';
      // The address goes back to the theme that is shown, so a reload keeps that too.
      if (addressed.current !== DEFAULT_DESIGN) writeHash((ownHash.current = await hashOf(addressed.current)));
    }
  }, []);

  useEffect(() => {
    void openLink();
    addEventListener('hashchange', openLink);
    return () => removeEventListener('hashchange', openLink);
  }, [openLink]);

  useEffect(() => {
    if (design === addressed.current) return undefined;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const hash = design === DEFAULT_DESIGN ? '' : await hashOf(design);
      if (!isCurrent) return;
      addressed.current = design;
      writeHash((ownHash.current = hash));
    }, ADDRESS_DELAY);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [design]);

  return [state, dispatch];
}

function writeHash(hash: string): void {
  history.replaceState(history.state, '', location.pathname + location.search + hash);
}
