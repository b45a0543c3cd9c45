// The build. It runs from the package's folder as one bundle, whose text therefore stands for the whole generator.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { ALIASES } from './aliases';
import { generate } from './generate';

const source = 'node_modules/@material-design-icons/svg';
const fingerprint = createHash('sha256')
  .update(readFileSync(process.argv[1]))
  .update(readFileSync(`${source}/package.json`))
  .digest('hex');

generate({ source, output: 'dist', aliases: ALIASES, fingerprint });
