import BookmarkBorderIcon from '@lamella/icons/BookmarkBorder';
import Button from '@lamella/material/Button';
import Card from '@lamella/material/Card';
import CardActions from '@lamella/material/CardActions';
import CardContent from '@lamella/material/CardContent';
import CardHeader from '@lamella/material/CardHeader';
import CardMedia from '@lamella/material/CardMedia';
import IconButton from '@lamella/material/IconButton';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

const LAKE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 80 36"><path fill="#cfe8f3" d="M0 0h80v36H0z"/><circle cx="64" cy="9" r="4" fill="#ffd166"/><path fill="#6b8fa3" d="M0 26 18 7l14 14 10-9 20 14z"/><path fill="#2f6f8f" d="M0 26h80v10H0z"/><path fill="#44633f" d="M44 29q16-9 36-6v8z"/><path fill="#9c3d2e" d="M62 25v-5l4-4 4 4v5z"/></svg>')}`;

export default function Cabin(): ReactElement {
  return (
    <Card sx={{ maxWidth: 340 }}>
      <CardHeader
        title="The red cabin"
        subheader="Sleeps four, €95 a night"
        action={
          <IconButton aria-label="Save the red cabin">
            <BookmarkBorderIcon />
          </IconButton>
        }
      />
      <CardMedia component="img" height={150} image={LAKE} alt="A red cabin by a mountain lake" />
      <CardContent>
        <Typography variant="body2" color="textSecondary">
          A wood stove, a rowing boat and no signal. The last two kilometres are on foot.
        </Typography>
      </CardContent>
      <CardActions>
        <Button size="small">See dates</Button>
        <Button size="small">Directions</Button>
      </CardActions>
    </Card>
  );
}
