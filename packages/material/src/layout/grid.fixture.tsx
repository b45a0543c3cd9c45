import Grid from './Grid';
import GridLegacy from './GridLegacy';

export const Columns = () => (
  <div style={{ position: 'absolute', left: 0, width: 400 }}>
    <Grid container columns={{ md: 4 }} spacing={{ md: 2 }}>
      <Grid id="item" size={2} offset={{ md: 1 }} />
      <Grid container size={4}>
        <Grid id="nested" size={1} />
      </Grid>
    </Grid>
    <GridLegacy container columns={{ xs: 4, sm: 8 }} spacing={{ xs: 2, md: 0 }}>
      <GridLegacy id="legacy" item xs={1} md={4} />
    </GridLegacy>
  </div>
);

export const RightToLeft = () => (
  <div dir="rtl">
    <Columns />
  </div>
);
