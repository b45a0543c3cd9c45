export const TOPICS = ['Growing', 'Soil', 'Wildlife'] as const;

export interface Post {
  slug: string;
  title: string;
  topic: (typeof TOPICS)[number];
  /** As YYYY-MM-DD. */
  date: string;
  summary: string;
  sections: Array<[heading: string, text: string]>;
  /** The hue of the cover. */
  hue: number;
}

/** Newest first. */
export const POSTS: Post[] = [
  {
    slug: 'a-bed-without-digging',
    title: 'A new bed in an afternoon, without digging',
    topic: 'Soil',
    date: '2026-05-18',
    summary: 'Cardboard, compost and a little patience turned the roughest corner of the plot into its best.',
    hue: 140,
    sections: [
      [
        'Smother the grass',
        'Cut it short and leave the clippings. Lay plain cardboard over it, with the tape pulled off and the edges overlapping by a hand’s width, because couch grass finds every gap. Then soak it until it lies flat.',
      ],
      [
        'Build upwards',
        'Spread compost ankle deep and tread it firm. It looks like too much, and by autumn it will have sunk by half. Keep the bed narrow enough to reach its middle from the path.',
      ],
      [
        'Plant the same day',
        'Lettuces and onions are content in the top layer. By the time that deeper roots reach the cardboard, it is soft enough to let them through. Leave parsnips for the second year.',
      ],
    ],
  },
  {
    slug: 'a-pond-in-a-sink',
    title: 'A pond in an old sink',
    topic: 'Wildlife',
    date: '2026-05-04',
    summary: 'Forty litres of rainwater brought damselflies within a month.',
    hue: 200,
    sections: [
      [
        'A way in and a way out',
        'Seal the plughole and sink the basin to its rim, where it gets sun for half the day. Stack stones in one corner, so that whatever falls in can walk out again.',
      ],
      [
        'Then leave it alone',
        'Fill it from the water butt, and add one plant that stands up and one that stays under. The water turns green for a few weeks and then clears by itself.',
      ],
    ],
  },
  {
    slug: 'sow-little-and-often',
    title: 'Sow little, and sow often',
    topic: 'Growing',
    date: '2026-04-20',
    summary: 'How to have six lettuces a week in place of sixty in June.',
    hue: 25,
    sections: [
      [
        'One short row',
        'A packet holds a whole summer’s seed, and it is tempting to use it at once. Sow an arm’s length, fold the packet, and put it somewhere cool.',
      ],
      [
        'Let the seedlings keep time',
        'A calendar knows nothing of a cold spring. Sow the next row when the last has its first true leaves, and the harvests will space themselves.',
      ],
    ],
  },
  {
    slug: 'what-the-heap-is-saying',
    title: 'What the compost heap is telling you',
    topic: 'Soil',
    date: '2026-04-06',
    summary: 'Slimy, dusty or just slow: each has a simple cure.',
    hue: 45,
    sections: [
      [
        'If it smells',
        'It has too much that is green and wet, and too little air. Fork in torn cardboard or dry leaves until a handful feels like a wrung sponge.',
      ],
      [
        'If nothing happens',
        'It is dry, or too small to hold its warmth. Water it, add grass cuttings, and pile it higher. Cover it, and look again in a fortnight.',
      ],
    ],
  },
  {
    slug: 'leave-the-stems',
    title: 'Leave the stems standing',
    topic: 'Wildlife',
    date: '2026-03-23',
    summary: 'An untidy border is full of lodgers until the weather warms.',
    hue: 290,
    sections: [
      [
        'Who is in there',
        'Hollow stems shelter small bees and ladybirds through the winter, and the seed heads above them feed finches when little else does.',
      ],
      [
        'When to cut',
        'Wait for a run of mild days. Cut at knee height, and stand the bundles behind the shed for any late risers. New growth soon hides the stubble.',
      ],
    ],
  },
  {
    slug: 'beans-for-next-year',
    title: 'Saving beans for next year',
    topic: 'Growing',
    date: '2026-03-09',
    summary: 'The easiest seed to keep, and a good reason to miss a few pods.',
    hue: 350,
    sections: [
      [
        'Choose early',
        'Tie a ribbon to the healthiest plants, and pick nothing from them. Their pods are ready when they rattle.',
      ],
      [
        'Keep them dry',
        'Shell the beans and spread them on a tray indoors for two weeks. When a thumbnail leaves no mark, put them in a jar with the name and the year.',
      ],
    ],
  },
  {
    slug: 'water-less-and-deeper',
    title: 'Water less, and deeper',
    topic: 'Growing',
    date: '2026-02-23',
    summary: 'A daily sprinkle teaches roots to stay where the sun can reach them.',
    hue: 170,
    sections: [
      [
        'Check with a finger',
        'A dusty surface says little. Push a finger in to the second joint, and water only if it comes out dry.',
      ],
      [
        'Make it count',
        'Give a full can to each square metre, early in the day, at the foot of the plants. A layer of straw keeps it there for most of a week.',
      ],
    ],
  },
];

const dateFormat = new Intl.DateTimeFormat('en-US', { dateStyle: 'long', timeZone: 'UTC' });
export const formatDate = (date: string): string => dateFormat.format(new Date(date));

/** The posts on a topic, or on any, whose text has every word. */
export function findPosts(topic: string | undefined, search: string): Post[] {
  const words = search.toLowerCase().split(/\s+/);
  return POSTS.filter((post) => {
    const text = [post.title, post.summary, ...post.sections.flat()].join(' ').toLowerCase();
    return (!topic || post.topic === topic) && words.every((word) => text.includes(word));
  });
}
