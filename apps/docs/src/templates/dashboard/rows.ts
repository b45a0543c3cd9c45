import type { Shipment, Status } from './data';

export interface Filter {
  text: string;
  status: Status | 'All';
}

export interface Order {
  by: keyof Shipment;
  direction: 'asc' | 'desc';
}

export const NO_FILTER: Filter = { text: '', status: 'All' };

export const COLUMNS: Array<{ key: keyof Shipment; label: string; align?: 'right' }> = [
  { key: 'id', label: 'Shipment' },
  { key: 'cargo', label: 'Cargo' },
  { key: 'port', label: 'Port' },
  { key: 'status', label: 'Status' },
  { key: 'due', label: 'Due' },
  { key: 'tonnes', label: 'Tonnes', align: 'right' },
];

const collator = new Intl.Collator('en', { numeric: true });

/** Drops case and accents, so that "gdansk" finds Gdańsk. */
const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The shipments that have the status and every word of the filter, in order. */
export function selectRows(shipments: Shipment[], { text, status }: Filter, { by, direction }: Order): Shipment[] {
  const words = plain(text).split(/\s+/);
  return shipments
    .filter((row) => status === 'All' || row.status === status)
    .filter((row) => words.every((word) => plain(`${row.id} ${row.cargo} ${row.port}`).includes(word)))
    .sort((a, b) => collator.compare(String(a[by]), String(b[by])) * (direction === 'asc' ? 1 : -1));
}

/** A spreadsheet would run text that starts like a formula, so such text gets an apostrophe. */
const csvCell = (value: string | number): string =>
  typeof value === 'number' ? String(value) : `"${value.replace(/^[=+\-@]/, "'$&").replaceAll('"', '""')}"`;

export function toCsv(rows: Shipment[]): string {
  const lines = [COLUMNS.map(({ label }) => label), ...rows.map((row) => COLUMNS.map(({ key }) => row[key]))];
  return lines.map((cells) => `${cells.map(csvCell).join(',')}\r\n`).join('');
}
