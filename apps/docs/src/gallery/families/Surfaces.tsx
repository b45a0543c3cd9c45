import {
  Accordion,
  AccordionActions,
  AccordionDetails,
  AccordionSummary,
  AppBar,
  Avatar,
  Button,
  Card,
  CardActionArea,
  CardActions,
  CardContent,
  CardHeader,
  CardMedia,
  IconButton,
  Paper,
  Toolbar,
  Typography,
} from '@lamella/material';
import type { ReactElement } from 'react';
import { DownIcon, FlagIcon, HomeIcon, PinIcon } from '../../icons';
import { Demo, picture } from '../Demo';

export function Surfaces(): ReactElement {
  return (
    <>
      <Demo title="AppBar" columns={320}>
        {(['primary', 'default'] as const).map((color) => (
          <AppBar key={color} position="static" color={color} component="div">
            <Toolbar>
              <IconButton edge="start" color="inherit" aria-label="Home">
                <HomeIcon />
              </IconButton>
              <Typography variant="h6" component="p" sx={{ flexGrow: 1, mx: 1 }}>
                Trails
              </Typography>
              <Button color="inherit">Sign in</Button>
            </Toolbar>
          </AppBar>
        ))}
      </Demo>
      <Demo title="Paper">
        {[0, 1, 4, 12].map((elevation) => (
          <Paper key={elevation} elevation={elevation} sx={{ p: 3 }}>
            Elevation {elevation}
          </Paper>
        ))}
        <Paper variant="outlined" square sx={{ p: 3 }}>
          Outlined
        </Paper>
      </Demo>
      <Demo title="Card" columns={280}>
        <Card>
          <CardHeader
            avatar={
              <Avatar>
                <PinIcon />
              </Avatar>
            }
            title="Ridge path"
            subheader="Five hours"
            action={
              <IconButton aria-label="Flag the path">
                <FlagIcon />
              </IconButton>
            }
          />
          <CardMedia component="img" height={120} alt="" image={picture(200)} />
          <CardContent>
            <Typography variant="body2">Steep at first, then level to the hut</Typography>
          </CardContent>
          <CardActions>
            <Button>Save</Button>
            <Button>Share</Button>
          </CardActions>
        </Card>
        <Card variant="outlined">
          <CardActionArea>
            <CardMedia component="img" height={120} alt="" image={picture(30)} />
            <CardContent>
              <Typography>The whole card is a button</Typography>
            </CardContent>
          </CardActionArea>
        </Card>
        <Card elevation={0}>
          <CardContent>
            <Typography>A card with no elevation</Typography>
          </CardContent>
        </Card>
      </Demo>
      <Demo title="Accordion" columns={480}>
        <div>
          {['Getting there', 'What to bring', 'Winter routes'].map((title, index) => (
            <Accordion
              key={title}
              defaultExpanded={index === 0}
              disabled={index === 2}
              slotProps={{ heading: { component: 'h4' } }}
            >
              <AccordionSummary expandIcon={<DownIcon />}>
                <Typography component="span">{title}</Typography>
              </AccordionSummary>
              <AccordionDetails>Ask at the station on the day</AccordionDetails>
              <AccordionActions>
                <Button>Print</Button>
                <Button>Done</Button>
              </AccordionActions>
            </Accordion>
          ))}
        </div>
      </Demo>
    </>
  );
}
