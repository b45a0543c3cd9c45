export const STATUSES = ['Booked', 'At sea', 'Delayed', 'Delivered'] as const;
export type Status = (typeof STATUSES)[number];

export interface Shipment {
  id: string;
  cargo: string;
  port: string;
  status: Status;
  /** The day of arrival, as YYYY-MM-DD. */
  due: string;
  tonnes: number;
}

export const PORTS = ['Antwerp', 'Bilbao', 'Gdańsk', 'Genoa', 'Halifax', 'Tangier'];
const CARGOES = ['Cork', 'Green coffee', 'Oak boards', 'Olive oil', 'Paper pulp', 'Roof slate', 'Sea salt'];
const STATUS_CYCLE: Status[] = ['At sea', 'Delivered', 'Booked', 'At sea', 'Delayed', 'Delivered', 'At sea', 'Booked'];

/** Sample rows, the same on a server and in a browser. Replace them with your own. */
export const SHIPMENTS: Shipment[] = Array.from({ length: 43 }, (_, index) => {
  const status = STATUS_CYCLE[index % STATUS_CYCLE.length];
  const day = ((index * 11) % 27) + 1;
  return {
    id: `QS-${2101 + index}`,
    cargo: CARGOES[(index * 3) % CARGOES.length],
    port: PORTS[(index + Math.floor(index / 6)) % PORTS.length],
    status,
    due: `2026-${status === 'Delivered' ? '05' : '06'}-${String(day).padStart(2, '0')}`,
    tonnes: 18 + ((index * 67) % 190),
  };
});

export interface Month {
  name: string;
  inbound: number;
  outbound: number;
}

export const MONTHS: Month[] = [
  { name: 'Jun', inbound: 910, outbound: 520 },
  { name: 'Jul', inbound: 1040, outbound: 610 },
  { name: 'Aug', inbound: 780, outbound: 470 },
  { name: 'Sep', inbound: 1190, outbound: 720 },
  { name: 'Oct', inbound: 1380, outbound: 850 },
  { name: 'Nov', inbound: 1460, outbound: 990 },
  { name: 'Dec', inbound: 1120, outbound: 760 },
  { name: 'Jan', inbound: 960, outbound: 640 },
  { name: 'Feb', inbound: 1230, outbound: 810 },
  { name: 'Mar', inbound: 1520, outbound: 940 },
  { name: 'Apr', inbound: 1610, outbound: 1080 },
  { name: 'May', inbound: 1740, outbound: 1150 },
];

export const formatNumber = new Intl.NumberFormat('en-US').format;

const dayFormat = new Intl.DateTimeFormat('en-US', { month: 'short', day: 'numeric', timeZone: 'UTC' });
export const formatDay = (day: string): string => dayFormat.format(new Date(day));

export const isOpen = ({ status }: Shipment): boolean => status !== 'Delivered';
export const tonnesOf = (shipments: Shipment[]): number => shipments.reduce((sum, { tonnes }) => sum + tonnes, 0);
