import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, it } from 'vitest';
import { tarballOf } from '../harness/app';
import { PACKAGES } from '../harness/packOnce';

// Are The Types Wrong does not expand a wildcard in `exports`.
const BEHIND_WILDCARD = { icons: ['./Delete'], 'alias-material': ['./Button', './styles'], 'alias-system': ['./Box'] };
// It takes minutes over all the paths of material, which one script writes. These are one of each kind.
const SAMPLED = { material: ['.', './Button', './themeCssVarsAugmentation'] };

describe.each(PACKAGES)('the tarball of %s', (name) => {
  let contents;
  const read = (file) => contents.readFile(`/node_modules/@lamella/${name}/${file}`);
  beforeAll(() => {
    contents = createPackageFromTarballData(new Uint8Array(readFileSync(tarballOf(name))));
  });

  it('has a README and the licence, and nothing of the workspace', () => {
    expect(read('README.md')).toContain(`# @lamella/${name}\n`);
    expect(read('LICENSE')).toContain('MIT License');
    expect(read('package.json')).not.toContain('workspace:');
    const files = contents.listFiles().map((file) => file.replace(`/node_modules/@lamella/${name}/`, ''));
    expect(files.filter((file) => /^(src|node_modules)\/|\.(test|fixture)\./.test(file))).toEqual([]);
  });

  it('passes publint', async () => {
    // Its time grows with the square of the number of files, so one icon stands for all.
    const files = contents
      .listFiles()
      .filter((file) => !/\/icons\/(esm\/)?(?!Delete\.)[A-Z]\w*\.js$/.test(file))
      .map((file) => ({ name: file, data: contents.readFile(file) }));
    const { messages, pkg } = await publint({
      pkgDir: `/node_modules/@lamella/${name}`,
      pack: { files },
      level: 'warning',
    });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  it('passes Are The Types Wrong, for node10, node16 and bundlers', async () => {
    const options = {
      entrypoints: SAMPLED[name],
      includeEntrypoints: BEHIND_WILDCARD[name],
      excludeEntrypoints: [/\.(css|json)$/],
    };
    const { types, problems = [] } = await checkPackage(contents, options);
    // The codemod is a command, with nothing to import.
    expect(Boolean(types)).toBe(name !== 'migrate');
    expect(problems).toEqual([]);
  });
});
