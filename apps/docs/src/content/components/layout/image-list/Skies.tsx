import ImageList from '@lamella/material/ImageList';
import ImageListItem from '@lamella/material/ImageListItem';
import ImageListItemBar from '@lamella/material/ImageListItemBar';
import type { ReactElement } from 'react';

const SKIES = [
  { name: 'Dawn', sky: '#ffd9c0', sun: '#f76707', hills: '#7a5c8e', cols: 2, rows: 2 },
  { name: 'Noon', sky: '#a5d8ff', sun: '#fff3bf', hills: '#4f8a4b', cols: 1, rows: 1 },
  { name: 'Dusk', sky: '#e8808a', sun: '#ffd166', hills: '#4a3560', cols: 1, rows: 1 },
  { name: 'Night', sky: '#1b2a4e', sun: '#e9ecef', hills: '#0d1526', cols: 3, rows: 1 },
];

function paint({ sky, sun, hills }: (typeof SKIES)[number]): string {
  const shapes = `<path fill="${sky}" d="M0 0h60v40H0z"/><circle cx="38" cy="17" r="3.5" fill="${sun}"/><path fill="${hills}" d="M0 24q14-12 28-2t32-3v21H0z"/>`;
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 40">${shapes}</svg>`)}`;
}

export default function Skies(): ReactElement {
  return (
    <ImageList variant="quilted" cols={3} rowHeight={120} sx={{ maxWidth: 480, m: 0 }}>
      {SKIES.map((view) => (
        <ImageListItem key={view.name} cols={view.cols} rows={view.rows}>
          <img src={paint(view)} alt={`Hills at ${view.name.toLowerCase()}`} style={{ minHeight: 0 }} />
          <ImageListItemBar title={view.name} />
        </ImageListItem>
      ))}
    </ImageList>
  );
}
