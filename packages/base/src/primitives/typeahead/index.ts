export * from './typeahead';
