import { useEffect, useRef, useState } from 'react';

/** Loads something once it is wanted. After a failure, wanting it anew tries again. */
export function useOnDemand<Loaded>(
  load: () => Promise<Loaded>,
  wanted: boolean,
  onFail: () => void,
): Loaded | undefined {
  const [result, setResult] = useState<{ load: unknown; loaded: Loaded }>();
  const latestOnFail = useRef(onFail);
  useEffect(() => {
    latestOnFail.current = onFail;
  });
  useEffect(() => {
    if (!wanted) return undefined;
    let current = true;
    load().then(
      (loaded) => current && setResult({ load, loaded }),
      () => current && latestOnFail.current(),
    );
    return () => {
      current = false;
    };
  }, [load, wanted]);
  return result?.load === load ? result.loaded : undefined;
}
