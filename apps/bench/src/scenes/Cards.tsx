import Avatar from '@lamella/material/Avatar';
import Badge from '@lamella/material/Badge';
import Button from '@lamella/material/Button';
import Card from '@lamella/material/Card';
import CardActions from '@lamella/material/CardActions';
import CardContent from '@lamella/material/CardContent';
import CardHeader from '@lamella/material/CardHeader';
import Divider from '@lamella/material/Divider';
import Grid from '@lamella/material/Grid';
import LinearProgress from '@lamella/material/LinearProgress';
import Link from '@lamella/material/Link';
import List from '@lamella/material/List';
import ListItem from '@lamella/material/ListItem';
import ListItemButton from '@lamella/material/ListItemButton';
import ListItemText from '@lamella/material/ListItemText';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';
import { labelOf, pick, range } from './items';

/** A page of many kinds of component, for the scenes that are about themes. */
export function Cards({ count, pass }: { count: number; pass: number }): ReactElement {
  return (
    <Grid container spacing={{ xs: 1, md: 2 }}>
      {range(count).map((index) => (
        <Grid key={index} size={{ xs: 12, md: pick([4, 8], index) }}>
          <Card variant={pick(['elevation', 'outlined'], index)}>
            <CardHeader avatar={<Avatar>{index}</Avatar>} title={labelOf(index, pass)} subheader="This week" />
            <CardContent>
              <Stack direction={{ xs: 'column', sm: 'row' }} spacing={2} sx={{ mb: 1 }}>
                <Badge badgeContent={index + pass + 1} color="secondary">
                  <Typography variant="h5">Orders</Typography>
                </Badge>
                <Link href={`#${index}`}>Details</Link>
              </Stack>
              <LinearProgress variant="determinate" value={(index * 7 + pass) % 100} />
              <List dense>
                {range(2).map((line) => (
                  <ListItem key={line} disablePadding>
                    <ListItemButton selected={(index + line + pass) % 5 === 0} onClick={() => console.log(line, pass)}>
                      <ListItemText primary={`Line ${line}`} secondary="Shipped" />
                    </ListItemButton>
                  </ListItem>
                ))}
              </List>
            </CardContent>
            <Divider />
            <CardActions>
              <Button onClick={() => console.log(index, pass)}>Open</Button>
            </CardActions>
          </Card>
        </Grid>
      ))}
    </Grid>
  );
}
