import { updateReport } from './report.mjs';

const losses = updateReport();
console.log('Wrote the report in api.');
if (losses.length > 0)
  console.log(`These changes break apps, and need a changeset that says so:\n  ${losses.join('\n  ')}`);
