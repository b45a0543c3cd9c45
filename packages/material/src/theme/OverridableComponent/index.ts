export type {
  BaseProps,
  CommonProps,
  DefaultComponentProps,
  OverridableComponent,
  OverridableTypeMap,
  OverrideProps,
} from '@lamella/system';
