import { withBreaks } from '../../article/breaks';
import { escapeHtml, highlight } from '../../code/highlight';
import type { Heading } from '../../model';
import { fenced, inlineHtml, uniqueId } from '../markdown';
import type { Api, Member, Table } from './api.types';

const LINE_WIDTH = 90;

export const apiId = ({ module, name }: Api): string => `api-${module.split('/')[1]}-${name}`;

/** An export's name, with its package where the page has another of that name. */
const titleOf = (api: Api, apis: Api[]): string =>
  apis.find(({ name }) => name === api.name) === api ? api.name : `${api.name} (${api.module.split('/')[1]})`;

export const memberId = (api: Api, { title }: Table, { name }: Member): string =>
  `${apiId(api)}-${title.split(' ').at(-1)!.toLowerCase()}-${name}`;

/** One import statement for each module. A name is imported once, so that the lines can be pasted. */
export function importLines(all: Api[]): string {
  const apis = all.filter((api) => titleOf(api, all) === api.name);
  return [...new Set(apis.map(({ module }) => module))]
    .flatMap((module) => {
      const own = apis.filter((api) => api.module === module);
      const named = own.filter((api) => !api.isDefaultExport).map(({ name }) => name);
      const line = `{ ${named.join(', ')} }`;
      const rows = `${named.join(', ')},`.match(new RegExp(`\\S.{0,${LINE_WIDTH - 10}},`, 'g')) ?? [];
      const list = `import ${line} from '${module}';`.length > LINE_WIDTH ? `{\n  ${rows.join('\n  ')}\n}` : line;
      const clauses = [
        ...own.filter((api) => api.isDefaultExport).map(({ name }) => name),
        ...(named.length > 0 ? [list] : []),
      ];
      return `import ${clauses.join(', ')} from '${module}';`;
    })
    .join('\n');
}

const code = (text: string | undefined, className?: string): string =>
  text ? `<code${className ? ` class="${className}"` : ''}>${escapeHtml(text)}</code>` : '';

const introOf = ({ description, notes }: Api): string => [description, ...notes].join(' ').trim();

const folded = (title: string, count: number, html: string): string =>
  `<details><summary>${escapeHtml(title)} (${count})</summary>${html}</details>`;

function tableHtml(api: Api, table: Table): string {
  const hasDefaults = table.members.some((member) => member.default);
  const rows = table.members.map(
    (member) =>
      `<tr id="${escapeHtml(memberId(api, table, member))}">` +
      `<th scope="row">${code(member.name, 'name')}${member.required ? '<small>Required</small>' : ''}</th>` +
      `<td>${code(member.type, 'type')}${inlineHtml(member.description)}</td>` +
      `${hasDefaults ? `<td>${code(member.default)}</td>` : ''}</tr>`,
  );
  const head = ['Name', 'Description', ...(hasDefaults ? ['Default'] : [])].map(
    (title) => `<th scope="col">${title}</th>`,
  );
  const label = escapeHtml(`${api.name}: ${table.title}`);
  const html = `<div class="table api"><table aria-label="${label}"><thead><tr>${head.join('')}</tr></thead><tbody>${rows.join('')}</tbody></table></div>`;
  return table.folded ? folded(table.title, rows.length, html) : `<h4>${escapeHtml(table.title)}</h4>${html}`;
}

/** The API section of a page, whose headings so far have the `taken` ids. */
export function apiContent(apis: Api[], taken: Set<string>): { html: string; headings: Heading[] } {
  const headings = [
    { id: uniqueId('API', taken), text: 'API', depth: 2 },
    ...apis.map((api) => ({ id: apiId(api), text: titleOf(api, apis), depth: 3 })),
  ];
  const [title, ...subtitles] = headings.map(
    ({ id, text, depth }) => `<h${depth} id="${id}"><a class="self" href="#${id}">${withBreaks(text)}</a></h${depth}>`,
  );
  const sections = apis.map((api, index) => {
    const classes = api.classes.map((name) => `<li>${code(`.${name}`)}</li>`);
    return [
      subtitles[index],
      introOf(api) && `<p>${inlineHtml(introOf(api))}</p>`,
      api.signature && `<pre tabindex="0"><code>${highlight(api.signature, 'ts')}</code></pre>`,
      ...api.tables.map((table) => tableHtml(api, table)),
      classes.length > 0 && folded('Classes', classes.length, `<ul class="classes">${classes.join('')}</ul>`),
    ];
  });
  return { html: title + sections.flat().filter(Boolean).join(''), headings };
}

function tableMarkdown({ title, members }: Table): string {
  const ticked = (text: string | undefined): string => (text ? `\`${text}\`` : '');
  const rows = members.map((member) =>
    [
      ticked(member.name) + (member.required ? ' (required)' : ''),
      ticked(member.type),
      ticked(member.default),
      member.description,
    ]
      .map((cell) => cell.replaceAll('|', '\\|'))
      .join(' | '),
  );
  return [
    `#### ${title}\n`,
    '| Name | Type | Default | Description |',
    '| --- | --- | --- | --- |',
    ...rows.map((row) => `| ${row} |`),
  ].join('\n');
}

export function apiMarkdown(apis: Api[]): string {
  const sections = apis.flatMap((api) => [
    `### ${titleOf(api, apis)}`,
    introOf(api),
    api.signature && fenced(api.signature, 'signature.ts'),
    ...api.tables.map(tableMarkdown),
    api.classes.length > 0 && `Classes: ${api.classes.map((name) => `\`.${name}\``).join(', ')}.`,
  ]);
  return ['## API', ...sections].filter(Boolean).join('\n\n');
}
