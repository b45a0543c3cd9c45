import Autocomplete from '@lamella/material/Autocomplete';
import TextField from '@lamella/material/TextField';
import { useEffect, useState, type ReactElement } from 'react';

const STATIONS = ['Basel', 'Bergen', 'Berlin', 'Bern', 'Bologna', 'Bordeaux', 'Bratislava', 'Bremen', 'Brno'];

function search(query: string): Promise<string[]> {
  const found = STATIONS.filter((name) => name.toLowerCase().includes(query.toLowerCase()));
  return new Promise((resolve) => setTimeout(resolve, 600, found));
}

export default function Remote(): ReactElement {
  const [query, setQuery] = useState('');
  const [result, setResult] = useState({ query: '', stations: STATIONS });
  const loading = result.query !== query;

  useEffect(() => {
    if (!loading) return;
    // An answer to an older query may arrive after a newer one.
    let current = true;
    void search(query).then((stations) => current && setResult({ query, stations }));
    return () => {
      current = false;
    };
  }, [loading, query]);

  return (
    <Autocomplete
      options={loading ? [] : result.stations}
      filterOptions={(options) => options}
      loading={loading}
      loadingText="Searching…"
      noOptionsText="No such station"
      onInputChange={(_event, text) => setQuery(text)}
      renderInput={(params) => <TextField {...params} label="Station" />}
      sx={{ maxWidth: 320 }}
    />
  );
}
