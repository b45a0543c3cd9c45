// A server component with the children that our components look into, and the helpers that a server may call.
import * as kit from '@lamella/material';
import { buttonClasses } from '@lamella/material/Button';
import { teal } from '@lamella/material/colors';
import { alpha, createTheme } from '@lamella/material/styles';

/** Its result reaches the browser as a lazy value, as any element may once the payload is long. */
async function Later({ children }) {
  await new Promise((resolve) => setTimeout(resolve, 5));
  return children;
}
const later = (element) => <Later>{element}</Later>;

export default function Composition() {
  const theme = createTheme({ palette: { primary: teal } });
  return (
    <kit.Box sx={{ [`& .${buttonClasses.root}`]: { color: alpha(theme.palette.primary.main, 0.5) } }}>
      <kit.Tooltip title="Hint" describeChild>
        {later(<kit.Button>Hover</kit.Button>)}
      </kit.Tooltip>
      <kit.Chip label="Tag" icon={later(<kit.SvgIcon />)} />
      <kit.FormControlLabel label="Agree" name="agree" control={later(<kit.Checkbox />)} />
      <kit.Fade in>{later(<p>Faded</p>)}</kit.Fade>
      <kit.ListItemText primary={<kit.Typography>Once</kit.Typography>} />
      <kit.FormControl>
        <kit.InputLabel id="fruit">Fruit</kit.InputLabel>
        <kit.Select labelId="fruit" defaultValue="pear" input={later(<kit.FilledInput />)}>
          <kit.MenuItem value="apple">Apple</kit.MenuItem>
          {later(<kit.MenuItem value="pear">Pear</kit.MenuItem>)}
        </kit.Select>
      </kit.FormControl>
      <kit.Grid container spacing={3}>
        {later(<kit.Grid container id="inner" />)}
      </kit.Grid>
    </kit.Box>
  );
}
