import { useLayoutEffect, useRef, useState } from 'react';
import TextareaAutosize from '.';

const STYLE = { lineHeight: '20px', padding: 0, border: 0 };
const linesOf = (count) => Array(count).fill('text').join('\n');

/** Shows the height that its textarea had in its own layout effect. */
function Measured(props) {
  const row = useRef(null);
  useLayoutEffect(() => {
    row.current.dataset.seen = row.current.firstChild.style.height;
  });
  return (
    <p ref={row}>
      <TextareaAutosize style={STYLE} {...props} />
    </p>
  );
}

export function Many() {
  const [clicks, setClicks] = useState(0);
  return (
    <>
      <button onClick={() => setClicks(clicks + 1)}>Add a line</button>
      {Array.from({ length: clicks && 40 }, (_, index) => (
        <Measured key={index} value={linesOf((index % 2) + clicks)} readOnly />
      ))}
      {clicks > 0 && <Measured ref={(textarea) => void (textarea && (textarea.value = linesOf(5)))} />}
    </>
  );
}
