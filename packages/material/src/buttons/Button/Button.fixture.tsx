import { useState } from 'react';
import Button from '.';

export function Plain() {
  return (
    <>
      <Button variant="contained" startIcon={<i>+</i>} sx={{ width: 200 }}>
        Save
      </Button>
      <Button loading>Wait</Button>
    </>
  );
}

export function Baselines() {
  return [false, true].map((loading) => (
    <Button key={loading} loading={loading} loadingPosition="start">
      <span>Save</span>
    </Button>
  ));
}

export function Saving() {
  const [loading, setLoading] = useState(false);
  return (
    <>
      <input aria-label="Before" />
      <Button loading={loading} onClick={() => setLoading(true)}>
        Save
      </Button>
      <input aria-label="After" />
    </>
  );
}

export function OnDiv() {
  const [clicks, setClicks] = useState(0);
  return (
    <section style={{ height: 3000 }} onClick={() => setClicks((count) => count + 1)}>
      <Button component="div">Save</Button>
      <output>{clicks}</output>
    </section>
  );
}

export function DisabledLink() {
  return (
    <>
      <Button href="#away" disabled>
        Away
      </Button>
      <Button>Next</Button>
    </>
  );
}

export function RightToLeft() {
  return (
    <div dir="rtl">
      <Plain />
    </div>
  );
}
