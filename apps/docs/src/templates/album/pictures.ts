export const COLLECTIONS = ['Mountains', 'Coast', 'Desert'] as const;
export type Collection = (typeof COLLECTIONS)[number];

export interface Picture {
  title: string;
  collection: Collection;
  /** What the picture shows, for those who cannot see it. */
  description: string;
  src: string;
}

/** The top edge of one layer of land or water, from left to right. */
function skyline(collection: Collection, layer: number, seed: number): string {
  const stride = { Mountains: 100, Coast: 50, Desert: 300 }[collection];
  const height = { Mountains: 150 - layer * 25, Coast: 6 + layer * 5, Desert: 110 }[collection];
  const base = collection === 'Coast' ? 330 + layer * 65 : 320 + layer * 78;
  const points = Array.from({ length: Math.ceil(800 / stride) + 2 }, (_, index) => {
    const noise = (((seed + 3) * 37 + layer * 53 + index * index * 29) % 50) / 100;
    const peak = (index + layer + seed) % 2 === 0 ? 0.5 : 0;
    return [index * stride - ((layer * 70 + seed * 31) % stride), Math.round(base - height * (peak + noise))];
  });
  return points
    .map(([x, y], index) => {
      if (index === 0) return `M${x} ${y}`;
      const middle = x - stride / 2;
      return collection === 'Mountains' ? `L${x} ${y}` : `C${middle} ${points[index - 1][1]} ${middle} ${y} ${x} ${y}`;
    })
    .join('');
}

/** Draws a landscape, so that the template needs no files. Put your own addresses in `src`. */
function draw(collection: Collection, sky: number, land: number, seed: number): string {
  const layers = [0, 1, 2, 3].map(
    (layer) => `<path d="${skyline(collection, layer, seed)}V600H-300Z" fill="hsl(${land} 42% ${62 - layer * 13}%)"/>`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="600" viewBox="0 0 800 600">
    <linearGradient id="sky" x2="0" y2=".6"><stop stop-color="hsl(${sky} 58% 62%)"/><stop offset="1" stop-color="hsl(${sky + 35} 85% 88%)"/></linearGradient>
    <path d="M0 0h800v600H0z" fill="url(#sky)"/>
    <circle cx="${160 + ((seed * 190) % 500)}" cy="${130 + ((seed * 47) % 110)}" r="54" fill="#fffbea"/>${layers.join('')}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

const SCENES: Array<[title: string, collection: Collection, description: string, sky: number, land: number]> = [
  ['First light', 'Mountains', 'Violet ridges under a rose sky', 345, 262],
  ['Slack water', 'Coast', 'A calm teal sea under a blue sky', 200, 188],
  ['The long dune', 'Desert', 'Ochre dunes under an orange sky', 18, 28],
  ['Above the pines', 'Mountains', 'Green ridges under a turquoise sky', 175, 155],
  ['Last ferry', 'Coast', 'Indigo waves under a coral sky', 5, 228],
  ['Red sand', 'Desert', 'Red dunes under a blue sky', 205, 12],
  ['The blue pass', 'Mountains', 'Blue peaks under a clear sky', 210, 214],
  ['Evening swell', 'Coast', 'Purple waves under a pink sky', 315, 275],
  ['Cooling off', 'Desert', 'Plum dunes under a violet sky', 262, 325],
];

export const PICTURES: Picture[] = SCENES.map(([title, collection, description, sky, land], index) => ({
  title,
  collection,
  description,
  src: draw(collection, sky, land, index),
}));
