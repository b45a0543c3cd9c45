import fs from 'node:fs';
import path from 'node:path';

/** Writes beside the file and renames, so that the file is at all times wholly old or wholly new. */
export function replaceFile(file: string, bytes: Buffer): void {
  const { mode, uid, gid } = fs.statSync(file);
  // The name is fixed, so that the next run clears what a killed one left.
  const draft = path.join(path.dirname(file), `.${path.basename(file)}.lamella-draft`);
  fs.rmSync(draft, { force: true });
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: 0o600, flush: true });
    try {
      fs.chownSync(draft, uid, gid);
    } catch {
      // Only an administrator can give a file away.
    }
    fs.chmodSync(draft, mode);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
