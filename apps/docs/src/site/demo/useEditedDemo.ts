import { useEffect, useId, useState, type ComponentType } from 'react';
import type { SourceFile } from '../model';

const PAUSE = 250;

export interface EditedDemo {
  code: string;
  setCode: (code: string) => void;
  /** The last version that compiled, if it is not the original. */
  Edited: ComponentType | undefined;
  mistake: string | undefined;
  report: (error: unknown) => void;
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A demo's code as the visitor changes it, compiled at each pause in the typing. */
export function useEditedDemo(source: SourceFile): EditedDemo {
  const [code, setCode] = useState(source.text);
  const [result, setResult] = useState<Partial<Pick<EditedDemo, 'Edited' | 'mistake'>>>({});
  const scriptName = `edited/${useId().replace(/\W/g, '')}/${source.name}`;
  const report = (error: unknown): void => setResult((before) => ({ ...before, mistake: messageOf(error) }));

  useEffect(() => {
    if (code === source.text) return setResult((before) => (before.Edited || before.mistake ? {} : before));
    const run = new AbortController();
    const { signal } = run;
    const timer = setTimeout(async () => {
      try {
        const Edited = await (await import('../editor/compile')).compile(code, scriptName);
        if (!signal.aborted) setResult({ Edited });
      } catch (error) {
        if (!signal.aborted) report(error);
      }
    }, PAUSE);

    // No boundary sees what a handler, timer or promise throws.
    function catchOwn(event: Event, error: unknown): void {
      if (!(error instanceof Error && error.stack?.includes(scriptName))) return;
      event.preventDefault();
      report(error);
    }
    window.addEventListener('error', (event) => catchOwn(event, event.error), { signal });
    window.addEventListener('unhandledrejection', (event) => catchOwn(event, event.reason), { signal });
    return () => {
      clearTimeout(timer);
      run.abort();
    };
  }, [code, source.text, scriptName]);

  return { code, setCode, Edited: result.Edited, mistake: result.mistake, report };
}
