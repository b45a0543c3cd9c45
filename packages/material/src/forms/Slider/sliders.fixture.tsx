import { useState } from 'react';
import Slider from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';
import Rating from '../Rating';

export function Form() {
  const [commits, setCommits] = useState(0);
  return (
    <form style={{ width: 400, margin: 60 }}>
      <Slider
        id="level"
        name="level"
        aria-label="Level"
        max={1}
        step={0.1}
        marks={[{ value: 0.5, label: 'Half' }]}
        valueLabelDisplay="auto"
        onChangeCommitted={() => setCommits(commits + 1)}
      />
      <Slider id="span" name="span" getAriaLabel={(index) => ['From', 'To'][index]} step={10} defaultValue={[20, 45]} />
      <div style={{ height: 200 }}>
        <Slider id="height" name="height" aria-label="Height" orientation="vertical" step={10} />
      </div>
      <Rating id="score" name="score" aria-label="Score" precision={0.5} defaultValue={1} />
      <Rating readOnly value={3} />
      <button type="reset">Reset</button>
      <output>{commits}</output>
    </form>
  );
}

const rtl = createTheme({ direction: 'rtl' });

export function RightToLeft() {
  return (
    <ThemeProvider theme={rtl}>
      <div dir="rtl">
        <Form />
      </div>
    </ThemeProvider>
  );
}
