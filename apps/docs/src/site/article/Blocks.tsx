import { useState, type ReactElement } from 'react';
import { CodeBlock } from '../code/CodeBlock';
import { Demo } from '../demo/Demo';
import type { ViewProps } from '../model';
import { Prose } from './Prose';

/** A page's Markdown, with its code and demos. */
export function Blocks({ page, demos }: ViewProps): ReactElement {
  // Demos may share a style sheet, so the page holds each once, with the visitor's changes.
  const [sheets, setSheets] = useState(page.sheets);
  const changeSheet = (name: string, text: string): void => setSheets((before) => ({ ...before, [name]: text }));
  return (
    <>
      {Object.entries(sheets).map(([name, text]) => (
        <style key={name}>{text}</style>
      ))}
      {page.blocks.map((block, index) => {
        if (block.kind === 'prose') return <Prose key={index} dangerouslySetInnerHTML={{ __html: block.html }} />;
        if (block.kind === 'code') return <CodeBlock key={index} html={block.html} text={block.text} />;
        return (
          <Demo
            key={index}
            demo={block}
            Original={demos[block.id]}
            sheets={block.sheets.map((name) => ({ name, text: sheets[name], original: page.sheets[name] }))}
            onSheetChange={changeSheet}
          />
        );
      })}
    </>
  );
}
