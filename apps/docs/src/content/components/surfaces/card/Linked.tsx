import EditNoteIcon from '@lamella/icons/EditNote';
import PaletteIcon from '@lamella/icons/Palette';
import Card from '@lamella/material/Card';
import CardActionArea from '@lamella/material/CardActionArea';
import CardContent from '@lamella/material/CardContent';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

const GUIDES = [
  {
    href: '/guides/theming/',
    title: 'Theming',
    text: 'Colours, type and dark mode.',
    icon: <PaletteIcon color="primary" />,
  },
  {
    href: '/guides/forms/',
    title: 'Forms',
    text: 'Labels, resets and validation.',
    icon: <EditNoteIcon color="primary" />,
  },
];

export default function Linked(): ReactElement {
  return (
    <Stack direction={{ xs: 'column', sm: 'row' }} spacing={2} sx={{ maxWidth: 520 }}>
      {GUIDES.map(({ href, title, text, icon }) => (
        <Card key={href} variant="outlined" sx={{ flex: 1 }}>
          <CardActionArea href={href} sx={{ height: '100%' }}>
            <CardContent>
              {icon}
              <Typography variant="h6" component="p">
                {title}
              </Typography>
              <Typography variant="body2" color="textSecondary">
                {text}
              </Typography>
            </CardContent>
          </CardActionArea>
        </Card>
      ))}
    </Stack>
  );
}
